// The type names, each a bit, so that any union of them is one test.
import { isArray, tagOf } from '../../engine';

export const TYPE_NAMES = 'string number integer boolean bigint symbol function array date object null undefined any';

// In the order of TYPE_NAMES.
const STRING = 1;
const NUMBER = 2;
const INTEGER = 4;
const BOOLEAN = 8;
const BIGINT = 16;
const SYMBOL = 32;
const FUNCTION = 64;
const ARRAY = 128;
const DATE = 256;
const OBJECT = 512;
const NULL = 1024;
const UNDEFINED = 2048;
const ANY = 4096;

/** Zero, if `name` is not a type name. */
export function typeBit(name: string): number {
  const names = TYPE_NAMES.split(' ');
  for (let at = 0; at < names.length; at++) if (names[at] === name) return 1 << at;
  return 0;
}

export function hasType(value: unknown, types: number): boolean {
  let bits: number;
  if (typeof value === 'string') bits = STRING;
  else if (typeof value === 'number') bits = value % 1 === 0 ? NUMBER | INTEGER : value >= -Infinity ? NUMBER : 0;
  else if (typeof value === 'boolean') bits = BOOLEAN;
  else if (value === undefined) return (types & UNDEFINED) !== 0;
  else if (value === null) bits = NULL;
  else if (typeof value === 'function') bits = FUNCTION;
  else if (typeof value !== 'object') bits = typeof value === 'bigint' ? BIGINT : SYMBOL;
  else if (isArray(value)) bits = ARRAY;
  else
    bits = types & DATE && tagOf(value) === 'Date' && (value as Date).getTime() >= -Infinity ? DATE | OBJECT : OBJECT;
  return ((bits | ANY) & types) !== 0;
}

export function withArticle(name: string): string {
  if (name === 'null' || name === 'undefined') return name;
  if (name === 'any') return 'given';
  return `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}`;
}
