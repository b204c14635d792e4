// The user's keys, among the keys of the format and beside those that objects inherit.
import { type Bag, hasDescriptors } from '../engine';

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

/** The same for a plain object, where assigning is much faster, and safe for every key that it does not inherit. */
export function addData(object: Bag, key: string, value: unknown): void {
  if (key in Object.prototype || key === '__proto__') defineData(object, key, value);
  else object[key] = value;
}
