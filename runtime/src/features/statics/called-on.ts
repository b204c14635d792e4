// `new this()` in a static method makes the class that the method was called on, while all else about `this` stays
// with the class that declared it.

import { type Bag, create, type Fn, hasOwn, hasProxy, isFunction, isObject } from '../../engine';
import { CALLED_ON } from '../../engine/keys';
import { inherits } from '../../engine/objects';
import type { Family, Shape } from '../../kernel/records';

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
  const isView = isObject(receiver) && hasOwn(receiver, CALLED_ON);
  const type = (isView ? shape.family.viewClasses?.get(receiver) || receiver[CALLED_ON] : receiver) as Fn;
  return isFunction(type) && inherits(type.prototype, shape.prototype) ? type : (shape.type as Fn);
}

/**
 * The static view for a call on `receiver`: the same as `view`, but for what it constructs. Being an object of its
 * own, it stays right after an `await`. This needs Proxy.
 */
export function viewForReceiver(shape: Shape, view: Bag, receiver: unknown): Bag {
  const type = calledOn(shape, receiver);
  if (type === shape.type) return view;
  const family = shape.family;
  shape.subclassViews ||= new WeakMap();
  let known = shape.subclassViews.get(type);
  if (!known) {
    const construct = (_: unknown, args: unknown[]): object => instantiate(family, type, args, construct);
    const apply = (_: unknown, __: unknown, args: unknown[]): object => instantiate(family, type, args, apply);
    known = new Proxy<Bag>(view, { construct, apply });
    shape.subclassViews.set(type, known);
    family.viewClasses ||= new WeakMap();
    family.viewClasses.set(known, type);
  }
  return known;
}

/** Without Proxy there is one view, which remembers the class of `receiver` for as long as `fn` runs on it. */
export function callRemembering(shape: Shape, view: Bag, receiver: unknown, fn: Fn, args: ArrayLike<unknown>): unknown {
  const outer = view[CALLED_ON];
  view[CALLED_ON] = calledOn(shape, receiver);
  try {
    return fn.apply(view, args as unknown[]);
  } finally {
    view[CALLED_ON] = outer;
  }
}
