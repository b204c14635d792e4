// The constructor of a class whose base is plain or native, and no error.

import {
  type Bag,
  type Constructor,
  create,
  type Fn,
  hide,
  isFunction,
  isObject,
  type Key,
  toArray,
} from '../../engine';
import { SEALED } from '../../engine/keys';
import type { ForeignBase, Shape } from '../../kernel/records';
import { lastLayer } from '../../kernel/shape';
import { baseArguments, isPlainChild } from './arguments';
import { inspectFirstInstance, uninspectedMembers, watchingTarget } from './base-clashes';
import { constructBase } from './run-base';

/** Builds what constructs the base. The first time, it also compares what the base assigned with the class's members. */
function baseRunner(shape: Shape, base: ForeignBase): (blank: Bag, args: unknown[], inPlace: boolean) => Bag {
  let isFirst = true;
  return (blank, args, inPlace) => {
    // A hand-written child may have put properties of its own there.
    if (!isFirst || inPlace) return constructBase(base, blank, args, inPlace);
    const members = uninspectedMembers(shape);
    const read: Key[] = [];
    const target = watchingTarget(members, blank, read);
    const instance = constructBase(base, blank, args, false, target);
    isFirst = false;
    inspectFirstInstance(members, instance, target && read);
    return instance;
  };
}

export function constructorOverBase(shape: Shape, construct: Fn): Constructor {
  const init = shape.init;
  const key = lastLayer(shape).key;
  const runBase = baseRunner(shape, shape.base as ForeignBase);
  return function () {
    const args = arguments as unknown as unknown[];
    const isGiven = isObject(this) && !isFunction(this) && !!this[key];
    const blank = isGiven ? (this as Bag) : create(shape.prototype);
    const instance = runBase(blank, baseArguments(shape, toArray(args)), isGiven && isPlainChild(blank));
    if (shape.hasReadonly) hide(instance, SEALED, false);
    init.call(instance);
    return construct.apply(instance, args);
  } as Constructor;
}
