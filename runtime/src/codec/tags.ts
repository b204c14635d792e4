// The values that JSON lacks, each stored as `{ $type, value }`. Stored data outlives any release.
// Writing and reading are apart, so that an app that only writes carries no reader.
import { type Bag, hasOwn } from '../engine';
import { binaryFrom, binaryText, globalClass, isBinaryName } from './binary';

/** The latest version of both formats. Data that needs nothing of it is still written as version 1. */
export const LATEST_VERSION = 2;

export function isFirstVersionTag(tag: string): boolean {
  return /^(Date|RegExp|Map|Set)$/.test(tag);
}

/** The tags whose value is a list, of pairs except for a Set, with the method that takes each item. */
export const COLLECTIONS: Record<string, string> = {
  Map: 'set',
  Set: 'add',
  Headers: 'append',
  URLSearchParams: 'append',
};

export function isCollectionTag(tag: string): boolean {
  return hasOwn(COLLECTIONS, tag);
}

/** Whether objects of the built-in class of that name have a tag. */
export function isObjectTag(name: string): boolean {
  return name !== 'Object' && (/^(Date|RegExp|URL)$/.test(name) || isCollectionTag(name) || isBinaryName(name));
}

export function tagged(type: string, value?: unknown): Bag {
  return value === undefined ? { $type: type } : { $type: type, value };
}

export function writePrimitive(value: unknown): unknown {
  if (typeof value === 'number') {
    if (value === 0 && 1 / value < 0) return tagged('number', '-0');
    return value * 0 === 0 ? value : tagged('number', String(value));
  }
  if (typeof value === 'bigint') return tagged('bigint', String(value));
  return value === undefined ? tagged('undefined') : value;
}

/** For an object with a tag that is no collection's. */
export function writeLeaf(tag: string, object: Bag): Bag {
  if (tag !== 'Date') return tagged(tag, isBinaryName(tag) ? binaryText(object) : String(object));
  const time = Date.prototype.getTime.call(object);
  return tagged(tag, time >= -Infinity ? time : null);
}

/** How a tag that holds no other values is read. */
export interface LeafReader {
  accepts(value: unknown): boolean;
  /** Whether the engine lacks what this value needs. */
  isLacking?(value: string): boolean;
  /** It gives nothing, or throws, if the value turns out to be damaged. */
  read(value: string): unknown;
}

function matching(pattern: RegExp): (value: unknown) => boolean {
  return (value) => typeof value === 'string' && pattern.test(value);
}

function regExpFrom(text: string): RegExp | undefined {
  const end = text.lastIndexOf('/');
  try {
    return new RegExp(text.slice(1, end), text.slice(end + 1));
  } catch {
    return undefined;
  }
}

/** Whether the pattern fails here, and has a flag or a kind of group that fails on its own too. */
function needsLaterEngine(text: string): boolean {
  if (regExpFrom(text)) return false;
  const flags = text.slice(text.lastIndexOf('/') + 1).match(/[dsuvy]/g) || [];
  for (let at = 0; at < flags.length; at++) if (!regExpFrom(`/a/${flags[at]}`)) return true;
  if (/\(\?</.test(text) && !regExpFrom('/(?<=a)(?<b>c)/')) return true;
  return /\(\?[ims-]/.test(text) && !regExpFrom('/(?i:a)/');
}

function isTime(value: unknown): boolean {
  if (typeof value === 'number') return Math.abs(value) <= 8.64e15;
  // The first `serializeError` stored an invalid date as a tagged NaN.
  return value === null || ((value as Bag | undefined)?.$type === 'number' && (value as Bag).value === 'NaN');
}

function leafReaders(): Record<string, LeafReader> {
  return {
    // MuJS reads '-0' as NaN.
    number: { accepts: matching(/^(NaN|-?Infinity|-0)$/), read: (text) => (text === '-0' ? -0 : Number(text)) },
    bigint: {
      accepts: matching(/^-?\d+$/),
      isLacking: () => typeof BigInt !== 'function',
      read: (text) => BigInt(text),
    },
    Date: { accepts: isTime, read: (time) => new Date(typeof time === 'number' ? time : NaN) },
    RegExp: { accepts: matching(/^\/[\s\S]*\/[a-z]*$/), isLacking: needsLaterEngine, read: regExpFrom },
    URL: { accepts: matching(/:/), isLacking: () => !globalClass('URL'), read: (text) => new URL(text) },
  };
}

const LEAF_READERS = /* @__PURE__ */ leafReaders();

export function leafReader(tag: string): LeafReader | undefined {
  if (hasOwn(LEAF_READERS, tag)) return LEAF_READERS[tag];
  if (!isBinaryName(tag)) return undefined;
  return {
    accepts: (value) => typeof value === 'string',
    isLacking: () => !globalClass(tag === 'Buffer' ? 'Uint8Array' : tag),
    read: (text) => binaryFrom(tag, text),
  };
}
