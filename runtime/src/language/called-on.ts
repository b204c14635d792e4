// `new this()` in a static method makes the class that the method was called on, while all else about `this` stays
// with the class that declared it.
import { type Bag, create, type Fn, hasOwn, hasProxy, isFunction, isObject } from '../engine';
import { CALLED_ON } from '../engine/keys';
import type { Family, Shape } from './model';

type Run = (view: Bag, receiver: unknown, args: ArrayLike<unknown>) => unknown;

/** Does `new type(...args)` for `caller`, a function of the runtime that an error's stack must not show. */
export function instantiate(family: Family, type: Fn, args: ArrayLike<unknown>, caller: object): object {
  family.stackStart = caller;
  try {
    if (hasProxy) return Reflect.construct(type, args);
    const blank = create(type.prototype);
    // The class may have a static of its own named `apply`.
    const made = instantiate.apply.call(type as typeof instantiate, blank, args as never);
    return isObject(made) ? made : blank;
  } finally {
    family.stackStart = undefined;
  }
}

/** The class that a static method of `shape` was called on. Any receiver but a descendant means the class itself. */
function calledOn(shape: Shape, receiver: unknown): Fn {
  const type = (
    isFunction(receiver) && hasOwn(receiver, CALLED_ON) ? (receiver as unknown as Bag)[CALLED_ON] : receiver
  ) as Fn;
  const isDescendant =
    type !== shape.type && isFunction(type) && {}.isPrototypeOf.call(shape.prototype, type.prototype);
  return isDescendant ? type : (shape.type as Fn);
}

/** The same view, but for what it constructs. Being an object of its own, it stays right after an `await`. */
function subclassView(shape: Shape, view: Bag, type: Fn): Bag {
  shape.subclassViews ||= new WeakMap();
  let known = shape.subclassViews.get(type);
  if (!known) {
    const construct = (_: unknown, args: unknown[]): object => instantiate(shape.family, type, args, construct);
    const apply = (_: unknown, __: unknown, args: unknown[]): object => instantiate(shape.family, type, args, apply);
    known = new Proxy<Bag>(view, {
      construct,
      apply,
      get: (_, key, receiver) => (key === CALLED_ON ? type : Reflect.get(view, key, receiver)),
    });
    shape.subclassViews.set(type, known);
  }
  return known;
}

/** Runs a static method that was called on `receiver`. `view` is the static view of its class. */
export function withCalledOn(shape: Shape, view: Bag, receiver: unknown, args: ArrayLike<unknown>, run: Run): unknown {
  const type = calledOn(shape, receiver);
  if (hasProxy) return run(type === shape.type ? view : subclassView(shape, view, type), receiver, args);
  // Without Proxy there is one view, which remembers the class for as long as the method runs.
  const outer = view[CALLED_ON];
  view[CALLED_ON] = type;
  try {
    return run(view, receiver, args);
  } finally {
    view[CALLED_ON] = outer;
  }
}
