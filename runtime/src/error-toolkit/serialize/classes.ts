// The name under which an error's class is stored, and the class that a stored name may become.

import { isErrorClass, read } from '../../codec/inspect';
import { LOST_CLASS } from '../../codec/keys';
import {
  type Bag,
  type Constructor,
  each,
  getPrototype,
  hasOwn,
  isArray,
  isFunction,
  isObject,
  keysOf,
} from '../../engine';
import { fullNameOf, getError } from '../define/registry';
import { refuse } from '../misuse';

/** The name that this very prototype gives. One that it states outlives minifying, and its function's may not. */
function ownName(prototype: Bag): string | undefined {
  const stated = hasOwn(prototype, 'name') && read(prototype, 'name');
  const type = hasOwn(prototype, 'constructor') && prototype.constructor;
  const isStated = typeof stated === 'string' && !/^\[Unreadable/.test(stated);
  return fullNameOf(prototype) || (isStated && stated) || (isFunction(type) && type.name) || undefined;
}

/** The name of the nearest class that has one. */
export function classNameOf(error: Bag): string {
  if (hasOwn(error, LOST_CLASS)) return error[LOST_CLASS] as string;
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

export function builtIn(name: string): unknown {
  const types: Bag = { Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError };
  if (typeof AggregateError === 'function') types.AggregateError = AggregateError;
  if (typeof SuppressedError === 'function') types.SuppressedError = SuppressedError;
  return hasOwn(types, name) ? types[name] : undefined;
}

declare const SuppressedError: unknown;

export type FindClass = (name: string) => Constructor | undefined;

/** `classes` is a list of classes, or an object of them by name. They come before dotted and built-in ones. */
export function classFinder(classes: unknown): FindClass {
  const listed: Bag = {};
  function add(type: unknown, name?: string): void {
    if (!isErrorClass(type)) refuse('BAD_ERROR_CLASSES', type);
    // The prefix keeps names such as `constructor` and `__proto__` ordinary.
    listed[`:${ownName((type as Constructor).prototype as Bag)}`] = type;
    if (name) listed[`:${name}`] = type;
  }
  if (isArray(classes)) each(classes, (type) => add(type));
  else if (isFunction(classes)) add(classes);
  else if (isObject(classes)) each(keysOf(classes), (name) => add(classes[name], String(name)));
  else if (classes !== undefined) refuse('BAD_ERROR_CLASSES', classes);
  return (name) => (listed[`:${name}`] || getError(name) || builtIn(name)) as Constructor | undefined;
}
