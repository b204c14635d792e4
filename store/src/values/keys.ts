import { refuse } from '../refuse';
import { bsonTypeOf } from './documents';

export type Key = string | number;

export interface ObjectId {
  toHexString(): string;
}

export function isObjectId(value: unknown): value is ObjectId {
  return bsonTypeOf(value) === 'ObjectId';
}

export function isKey(value: unknown): value is Key {
  // Half of a surrogate pair has no UTF-8, so neither a URL nor a database could hold it.
  return typeof value === 'string' ? !/\p{Surrogate}/u.test(value) : Number.isFinite(value);
}

/** An object is no key, since it could be an operator from a request. */
export function readKey(value: unknown): Key {
  if (isObjectId(value)) return value.toHexString();
  if (isKey(value)) return value;
  // Another program's `_id` may be one of the driver's types, such as a UUID.
  if (bsonTypeOf(value)) return value as Key;
  const given = value === undefined || value === null ? value : `this ${typeof value}`;
  return refuse('BAD_FILTER', 'a key', `it must be a well-formed string or a finite number, which ${given} is not`);
}

const COUNTER_LIMIT = 0x1000000;
let second = 0;
let counter = COUNTER_LIMIT;
let source = '';
let start = '';

function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, '0');
}

/** A key laid out as an ObjectId is: the time, a random part and a counter. Those of one process ascend. */
export function newKey(): string {
  source ||= Array.from(crypto.getRandomValues(new Uint8Array(5)), (byte) => hex(byte, 2)).join('');
  const now = Math.floor(Date.now() / 1000);
  if (now > second || counter === COUNTER_LIMIT) {
    second = Math.max(now, second + 1);
    start = hex(second, 8) + source;
    counter = 0;
  }
  return start + hex(counter++, 6);
}
