// The name under which an error's class is stored, and the built-in class that a stored name stands for.
import { type Bag, type Constructor, getPrototype, hasOwn, isFunction } from '../engine';
import { isPlaceholder, read } from './inspect';
import { FULL_NAME, LOST_CLASS } from './keys';

export function fullNameOf(prototype: object): string | undefined {
  return hasOwn(prototype, FULL_NAME) ? ((prototype as Bag)[FULL_NAME] as string) : undefined;
}

/** The name that this very prototype gives. One that it states outlives minifying, and its function's may not. */
export function ownName(prototype: Bag): string | undefined {
  const stated = fullNameOf(prototype) || (hasOwn(prototype, 'name') && read(prototype, 'name'));
  if (stated && typeof stated === 'string' && !isPlaceholder(stated)) return stated;
  const type = hasOwn(prototype, 'constructor') && prototype.constructor;
  return (isFunction(type) && type.name) || undefined;
}

/** The name of the nearest class that has one. */
export function classNameOf(error: Bag): string {
  if (LOST_CLASS in error) return error[LOST_CLASS] as string;
  let prototype = getPrototype(error);
  while (prototype && prototype !== (Error.prototype as unknown)) {
    const name = ownName(prototype);
    const parent = getPrototype(prototype);
    if (name) return name;
    // Without `Object.getPrototypeOf`, the way up may lead back to the same object.
    if (parent === prototype) break;
    prototype = parent;
  }
  return 'Error';
}

export function builtInError(name: string): Constructor | undefined {
  const types: Bag = { Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError };
  if (typeof AggregateError === 'function') types.AggregateError = AggregateError;
  if (typeof SuppressedError === 'function') types.SuppressedError = SuppressedError;
  if (name === 'DOMException' && typeof DOMException === 'function') types.DOMException = DOMException;
  return hasOwn(types, name) ? (types[name] as Constructor) : undefined;
}

declare const SuppressedError: unknown;
