// The one way to throw a coded error. Each feature brings its own table, so its messages leave a bundle along with it.
import { type Bag, hasOwn, isFunction, isObject } from '../engine';

/** By code: the name of a built-in error type, and a text in which `{0}`, `{1}` and so on stand for details. */
export type Refusals = Record<string, string[]>;

export type Refusal = Error & { code: string };

/** Names a value in a message without printing a function's source or running an object's code. */
export function show(value: unknown): string {
  if (isFunction(value)) return hasOwn(value, 'toString') ? String(value) : value.name || 'a function';
  return isObject(value) ? 'an object' : String(value);
}

/** Makes the error without throwing it, for a caller that adds to it. */
export function refusal<Table extends Refusals>(table: Table, code: keyof Table & string, details: unknown[]): Refusal {
  const row = table[code];
  const Type = ({ Error, TypeError, SyntaxError, RangeError, ReferenceError } as Bag)[row[0]] as ErrorConstructor;
  const error = new Type(row[1].replace(/\{(\d)\}/g, (_, index) => show(details[index]))) as Refusal;
  error.code = code;
  return error;
}

export function refuse<Table extends Refusals>(table: Table, code: keyof Table & string, ...details: unknown[]): never;
export function refuse(table: Refusals, code: string): never {
  throw refusal(table, code, [].slice.call(arguments, 2));
}
