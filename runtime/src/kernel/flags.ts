// Compiled output stores these numbers, so they never change. The keywords' bits follow the order of KEYWORDS.

export const KEYWORDS =
  'public protected private static const virtual override abstract proxy weak final bound readonly factory';

export const PUBLIC = 1;
export const PROTECTED = 2;
export const PRIVATE = 4;
export const STATIC = 8;
export const CONST = 16;
export const VIRTUAL = 32;
export const OVERRIDE = 64;
export const ABSTRACT = 128;
export const PROXY = 256;
export const WEAK = 512;
export const FINAL = 1024;
export const BOUND = 2048;
export const READONLY = 4096;
export const FACTORY = 8192;
// The next six bits are kept for more keywords.

export const FIELD = 1048576;
export const METHOD = 2097152;
export const ACCESSOR = 4194304;

/** The function comes from a plugin and runs on the instance. */
export const COMPILED = 8388608;
/** A compiled async method that may resolve to its view. */
export const RESOLVES_VIEW = 16777216;
/** A compiled method whose `__super` must also show on its view, for helpers that are given `this`. */
export const SHARES_SUPER = 33554432;
/** A compiled accessor with a setter. */
export const HAS_SETTER = 67108864;

// The runtime sets these by itself.
/** Inherited from a plain or native base, or taken by `Trait.from`. */
export const FOREIGN = 268435456;
/** An `abstract override` with a body: it wraps whatever lies beneath. */
export const STACKED = 536870912;

export const ACCESS = 7;
export const KIND = 7340032;
