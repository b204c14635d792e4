import { type Bag, hasOwn, isFunction, isObject } from './engine';
import rejections from './rejections.json';

export type RejectionCode = keyof typeof rejections;

/** Names a value in a message without printing a function's source or running an object's code. */
export function show(value: unknown): string {
  if (isFunction(value)) return hasOwn(value, 'toString') ? String(value) : value.name || 'a function';
  return isObject(value) ? 'an object' : String(value);
}

/** Makes the error for a table's `row` of type and text. `details` fill the text's `{0}`, `{1}` and so on. */
export function rejection(row: string[], code: string, details: unknown[]): Error {
  const Type = ({ Error, TypeError, SyntaxError, RangeError, ReferenceError } as Bag)[row[0]] as ErrorConstructor;
  const error = new Type(row[1].replace(/\{(\d)\}/g, (_, index) => show(details[index])));
  (error as Error & { code: string }).code = code;
  return error;
}

export function reject(code: RejectionCode, ...details: unknown[]): never {
  throw rejection(rejections[code], code, details);
}

export function label(name: string | undefined): string {
  return name || '(anonymous)';
}
