// The compiled format, which docs/architecture.md describes. Both plugins write these numbers.
export const FORMAT_VERSION = 1;

/** The key under which `this.name` is read and written. */
export const LINK_KEY = 0;
/** No parameter of its own: adds `name` to the table of keys under which `this.name(...)` is called. */
export const LINK_CALL = 1;
/** The `__super` of the method or getter `name`. This and the next two take a member's id. */
export const LINK_SUPER = 2;
/** The `__super` of the setter `name`. */
export const LINK_SUPER_SETTER = 3;
/** A function that copies the default of the field `name`, or nothing if the value turned out to be a method. */
export const LINK_DEFAULT = 4;
/** A function that reads native `super.name` for an instance. */
export const LINK_PARENT = 5;
