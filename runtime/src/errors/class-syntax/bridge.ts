// A bridge stands for a parent where `super()` must run it in our way.
import type { Bag, Constructor } from '../../engine';
import { conceal, lookUp, reparent } from '../../engine/objects';
import { canCapture, withoutStack } from '../../stack/capture';

/** Runs a parent for `blank`, the plain object that `new` made for the child, and gives the error. */
export type RunParent = (parent: Constructor, blank: Bag, args: ArrayLike<unknown>) => Bag;

/** Gives a function with the parent's prototype and statics, which ES5 code can call with or without `new`. */
export function bridgeTo(parent: Constructor, run: RunParent): Constructor {
  function bridge(this: Bag): Bag {
    return run(parent, this, arguments);
  }
  // Loose mode assigns a child's `constructor`, which fails below a read-only one.
  const isLocked = lookUp(parent.prototype, 'constructor').writable === false;
  bridge.prototype = isLocked ? Object.create(parent.prototype, { constructor: { writable: true } }) : parent.prototype;
  reparent(bridge, parent);
  return bridge as Constructor;
}

/** Gives a class its parent back, and reports whether it could: a decorator may have replaced the class, or sealed it. */
export function unbridge(type: Constructor, bridge: Constructor, parent: Constructor): boolean {
  try {
    if (Object.getPrototypeOf(type) !== bridge) return false;
    reparent(type, parent);
    reparent(type.prototype, parent.prototype);
    return true;
  } catch {
    return false;
  }
}

/** Gives `error` in the place of `blank`, or `blank` with the error's message and stack if the engine cannot set a prototype. */
export function inPlaceOf(blank: Bag, error: Bag): Bag {
  reparent(error, Object.getPrototypeOf(blank));
  if (error.constructor === blank.constructor) return error;
  if (error.message) conceal(blank, 'message', error.message);
  if (error.stack) conceal(blank, 'stack', error.stack);
  return blank;
}

/** Engines before ES2022 know nothing of options. */
export function addCause(error: Bag, options: unknown): void {
  if ('cause' in Object(options) && !('cause' in error)) conceal(error, 'cause', (options as Bag).cause);
}

export function runBuiltIn(
  parent: Constructor & { captureStackTrace?: unknown },
  blank: Bag,
  args: ArrayLike<unknown>,
): Bag {
  const error = inPlaceOf(blank, withoutStack(parent, args));
  // Each realm has its own limit on frames, and the parent's is the one that a native child gets.
  if (canCapture())
    (parent.captureStackTrace ? (parent as unknown as ErrorConstructor) : Error).captureStackTrace(
      error,
      blank.constructor,
    );
  // AggregateError has one more parameter before its options.
  addCause(error, args[parent.length]);
  return error;
}
