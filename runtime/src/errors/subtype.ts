// Classes whose base is an error.
import { type Bag, type Constructor, create, type Fn, hide, isObject, type Key, toArray } from '../engine';
import { constructorMember, isPlainChild } from '../language/construct';
import { constructBase } from '../language/foreign-base';
import type { ForeignBase, Shape } from '../language/model';
import { unwrap } from '../language/shape';

/** The `__super` of the first constructor above an error. */
export function errorSuper(this: unknown, message?: unknown, options?: unknown): void {
  const error = unwrap(this) as Bag;
  if (message !== undefined) hide(error, 'message', message);
  if (isObject(options) && 'cause' in options) hide(error, 'cause', options.cause);
}

/** `key` marks the class's instances. `construct` runs `__construct` and gives the finished instance. */
export function errorConstructor(shape: Shape, key: Key, construct: Fn): Constructor {
  const family = shape.family;
  if (shape.name && !('name' in shape.members.byName)) hide(shape.prototype, 'name', shape.name);
  return function (message, options) {
    const blank = isObject(this) && this[key] ? this : create(shape.prototype);
    const args = constructorMember(shape) ? [] : toArray(arguments);
    const error = constructBase(shape.base as ForeignBase, blank, args, isPlainChild(blank));
    errorSuper.call(error, message, options);
    const outer = family.constructing;
    family.constructing = error;
    try {
      shape.init.call(error);
      return construct.apply(error, arguments as unknown as unknown[]);
    } finally {
      family.constructing = outer;
    }
  } as Constructor;
}
