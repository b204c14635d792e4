// The serialized form of an error, which docs/errors.md describes. Stored data outlives any release.

import { MAX_DEPTH } from '../../codec/inspect';
import { type Bag, hasDescriptors } from '../../engine';
import { refuse } from '../misuse';

export const FORMAT_VERSION = 1;

/** The properties that errors hold without listing them. The last two are those of a SuppressedError. */
export const UNLISTED: string[] = ['cause', 'errors', 'error', 'suppressed'];

/** Where a value lies in the serialized data. */
export interface Path {
  parent: Path | undefined;
  key: string | number;
  depth: number;
}

export function keysTo(path: Path | undefined): (string | number)[] {
  const keys: (string | number)[] = [];
  for (let at = path; at; at = at.parent) keys.push(at.key);
  return keys.reverse();
}

export function showPath(path: Path | undefined): string {
  const keys = keysTo(path);
  return ['error' as string | number].concat(keys.length > 8 ? keys.slice(0, 8).concat('..') : keys).join('.');
}

export function descend(parent: Path | undefined, key: string | number): Path {
  const path = { parent, key, depth: parent ? parent.depth + 1 : 1 };
  // The properties of the deepest error lie one level further down.
  if (path.depth > MAX_DEPTH + 1) refuse('ERROR_TOO_DEEP', showPath(path), MAX_DEPTH);
  return path;
}

/** Keys that start with one `$` are the format's, so a user's key gets another. So does `__proto__`. */
export function escapeKey(key: string): string {
  return key.charAt(0) === '$' || key === '__proto__' ? `$${key}` : key;
}

/** The user's key, or nothing for a key of the format. */
export function unescapeKey(key: string): string | undefined {
  if (key.charAt(0) !== '$') return key;
  return key.charAt(1) === '$' || key === '$__proto__' ? key.slice(1) : undefined;
}

/** Adds data without running a setter, such as that of `__proto__`. */
export function defineData(object: Bag, key: string, value: unknown): void {
  if (hasDescriptors)
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else if (key !== '__proto__') object[key] = value;
}
