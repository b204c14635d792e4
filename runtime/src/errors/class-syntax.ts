// What the plugins call to repair `class X extends Error`. The V1 in each name is the version of the compiled format.
//
//   let X = errorClassV1(class X extends errorBaseV1(Parent) {
//     constructor() { super(...arguments); errorCreatedV1(this, new.target); }
//   }, 'X');
//
// The plugins go by names, so each of these first checks that it really has an error before it.
import type { Bag, Constructor } from '../engine';
import { conceal, reparent, type Traced } from '../engine/objects';
import { canCapture } from '../stack/capture';
import { stripFrames } from '../stack/text';
import { creatorFor, followsNewTarget, isBuiltIn, pinsStack } from './create';

/** `__bridge` is on a bridge, and so on the classes above it: what a native class should extend in the bridge's place. */
type ErrorType = Constructor & { __bridge?: ErrorType; asPrototype?: unknown };

/** Gives a bridge: a function that stands for `parent`, and that ES5 code can call with or without `new`. */
export function errorBaseV1(parent: ErrorType): unknown {
  if (!((parent && parent.prototype instanceof Error) || parent === (Error as unknown))) return parent;
  const isSound = followsNewTarget(parent) && !pinsStack(parent);
  // A class of the language, or one that was repaired and lowered to ES5, is as good as a bridge.
  if (!followsNewTarget(parent) && (parent.asPrototype || (parent.__bridge && !pinsStack(parent)))) return parent;
  const needsFinishing = !isSound || isBuiltIn(parent);
  const create = creatorFor(parent);

  function bridge(this: Bag, _message: unknown, options: Bag): Bag {
    const error = create(this, arguments);
    if (needsFinishing) {
      if (canCapture()) Error.captureStackTrace(error, this.constructor);
      if ('cause' in Object(options) && !('cause' in error)) conceal(error, 'cause', options.cause);
    }
    return error;
  }
  bridge.prototype = parent.prototype;
  reparent(bridge, parent);
  conceal(bridge, '__bridge', isSound ? parent : bridge);
  return bridge;
}

/** Names the class and its instances, and takes the bridge away from a class that stayed native. */
export function errorClassV1(type: ErrorType, name?: string, namesItself?: boolean): unknown {
  const prototype = type.prototype as Bag & { __lookupGetter__?(key: string): unknown };
  try {
    if (prototype instanceof Error) {
      if (followsNewTarget(type) && Object.getPrototypeOf(type).hasOwnProperty('__bridge'))
        reparent(type, type.__bridge as ErrorType);
      if (name) {
        if (!prototype.hasOwnProperty('name') && !(prototype.__lookupGetter__ && prototype.__lookupGetter__('name')))
          conceal(prototype, 'name', name);
        if (!namesItself) Object.defineProperty(type, 'name', { value: name });
      }
    }
  } catch {
    // A decorator sealed the class, or the engine is older than ES2015 and fixes the names of functions.
  }
  return type;
}

/** Follows `super()`. Undoes a parent's `Object.setPrototypeOf(this, Parent.prototype)`, and strips our frames. */
export function errorCreatedV1(error: object, target: Constructor): object {
  try {
    if (error instanceof Error) {
      if (target.prototype instanceof error.constructor) reparent(error, target.prototype);
      // The frames are this function's and the constructor's. No minifier inlines a function that has a `try`.
      if (!canCapture()) stripFrames((error as Traced).__trace || error, new Error(), 2);
    }
  } catch {
    // The parent froze the error.
  }
  return error;
}

/** Stands for a bare field such as `message;`, which must erase nothing in an error but keeps its meaning elsewhere. */
export function errorFieldV1(instance: object, key: string): void {
  if (!(instance instanceof Error))
    Object.defineProperty(instance, key, { value: undefined, writable: true, enumerable: true, configurable: true });
}
