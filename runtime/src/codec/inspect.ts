// Looks at values that may be hostile: from another realm, behind a Proxy, or with getters that throw.
import {
  type Bag,
  getPrototype,
  hasDescriptors,
  hasOwn,
  hasProxy,
  isArray,
  isFunction,
  isObject,
  type Key,
  tagOf,
} from '../engine';

/** How far causes, aggregated errors and data may nest. */
export const MAX_DEPTH = 500;

export function isError(value: unknown): value is Bag {
  try {
    return value instanceof Error || (isObject(value) && /^(Error|DOMException)$/.test(tagOf(value)));
  } catch {
    return false;
  }
}

/** Whether an object that is no error was made to be taken for one. Data that only has a `message` is not. */
export function isErrorLike(object: Bag): boolean {
  if (typeof read(object, 'message') !== 'string') return false;
  return typeof read(object, 'stack') === 'string' || /(Error|Exception)$/.test(textOf(read(object, 'name')));
}

export function isErrorClass(value: unknown): boolean {
  if (!isFunction(value) || !isObject(value.prototype)) return false;
  const prototype = value.prototype as Bag;
  // The types of another realm are known by what they hold.
  return (value as unknown) === Error || prototype instanceof Error || ('name' in prototype && 'message' in prototype);
}

/** Whether the value is an object, and neither a function nor an array. */
export function isRecord(value: unknown): value is Bag {
  return typeof value === 'object' && value !== null && !isArray(value);
}

/** Whether the object is what a literal makes, in any realm, or has no prototype. */
export function isPlain(object: Bag): boolean {
  if (!hasDescriptors)
    return tagOf(object) === 'Object' && (object.constructor === Object || hasOwn(object, 'constructor'));
  const prototype = getPrototype(object);
  if (!prototype || prototype === (Object.prototype as unknown)) return true;
  return !getPrototype(prototype) && hasOwn(prototype, 'hasOwnProperty');
}

/** Names what a value is. It never quotes the value, which may be a secret. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'number' && !(value >= -Infinity)) return 'NaN';
  if (tagOf(value) === 'Date') return Number(value) >= -Infinity ? 'a date' : 'an invalid date';
  if (typeof value === 'object') return isArray(value) ? 'an array' : 'an object';
  return `a ${typeof value}`;
}

export function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '[object Object]';
  }
}

export function unreadable(reason: unknown): string {
  return `[Unreadable: ${textOf(reason)}]`;
}

export const REDACTED = '[Redacted]';
export const TRUNCATED = '[Truncated]';

/** Whether `serializeError` put this in a value's place. */
export function isPlaceholder(value: unknown): boolean {
  return (
    typeof value === 'string' && value.charAt(0) === '[' && /^\[(Redacted|Truncated|Unreadable: [\s\S]*)\]$/.test(value)
  );
}

export function read(object: Bag, key: Key | number): unknown {
  try {
    return object[key];
  } catch (reason) {
    return unreadable(reason);
  }
}

export interface Memory<Value, Subject = object> {
  get(key: Subject): Value | undefined;
  set(key: Subject, value: Value): void;
}

/** A value for each object, which it keeps alive. Without `Map`, each look-up is a search. */
export function newMemory<Value, Subject = object>(): Memory<Value, Subject> {
  if (hasProxy) return new Map<Subject, Value>();
  const entries: [Subject, Value][] = [];
  return {
    get(key) {
      for (let at = entries.length - 1; at >= 0; at--) if (entries[at][0] === key) return entries[at][1];
      return undefined;
    },
    set: (key, value) => entries.push([key, value]),
  };
}

export function isCode(value: unknown): boolean {
  // Some old engines call a RegExp a function.
  return typeof value === 'symbol' || (isFunction(value) && tagOf(value) !== 'RegExp');
}

/** The values of a Set, or else pairs of a key and a value. */
export function itemsOfCollection(collection: Bag, tag: string): unknown[] {
  const items: unknown[] = [];
  (collection as unknown as Map<unknown, unknown>).forEach((value, key) => {
    items.push(tag === 'Set' ? value : [key, value]);
  });
  return items;
}
