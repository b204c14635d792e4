import { type Fn, hasProxy, invoke, isObject } from '../../engine';
import { unwrap } from '../../kernel/shape';

let known: WeakMap<Fn, Fn> | undefined;

export function applyOnInstance(fn: Fn, receiver: unknown, args: ArrayLike<unknown>): unknown {
  const instance = unwrap(receiver);
  const result = invoke(fn, instance, args);
  return result === instance && isObject(result) ? receiver : result;
}

/** Makes a function that knows nothing of views, such as `Map.prototype.get`, safe to call on one. */
export function onInstance(fn: Fn): Fn {
  if (!hasProxy) {
    return function () {
      return applyOnInstance(fn, this, arguments);
    };
  }
  // One stand-in per function, so that a listener added as `this.m` can be removed as `this.m`.
  known ||= new WeakMap();
  if (!known.has(fn)) known.set(fn, new Proxy(fn, { apply: applyOnInstance }));
  return known.get(fn) as Fn;
}
