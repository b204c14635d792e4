// The constructors of classes that need more than fields and `__construct`, or were not compiled.
import {
  type Bag,
  type Constructor,
  create,
  type Fn,
  getPrototype,
  hide,
  isFunction,
  isObject,
  type Key,
  toArray,
} from '../engine';
import { SEALED } from '../engine/keys';
import { label, reject } from '../reject';
import { inspectFirstInstance, uninspectedMembers, watchingTarget } from './base-clashes';
import { errorConstructor } from './error-subtype';
import { FACTORY } from './flags';
import { constructBase } from './foreign-base';
import type { ForeignBase, Linked, Member, Shape } from './model';
import { findMember, findStatic, shapeOf } from './shape';

/** The `__construct` that runs for the class. One beneath a foreign base is that base's to run. */
export function constructorMember(shape: Shape): Member | undefined {
  const member = findMember(shape, '__construct');
  return member && !(shape.base && member.layer.shape.depth < shape.base.depth) ? member : undefined;
}

/** The arguments for a foreign base's constructor. */
export function baseArguments(shape: Shape, args: unknown[]): unknown[] {
  const chooser = findStatic(shape, '__baseArgs');
  if (chooser) return (chooser.value as Fn).apply(shape.type, args) as unknown[];
  return constructorMember(shape) ? [] : args;
}

/**
 * Whether `receiver` belongs to a hand-written child that says `C.call(this)` and ignores the result.
 * Class syntax, native or compiled, inherits the statics and uses the result.
 */
export function isPlainChild(receiver: Bag): boolean {
  const type = receiver.constructor;
  return !(shapeOf(type) && type.prototype === getPrototype(receiver));
}

/** Builds what runs once the fields are set: `__construct` and the traits' set-up. It gives the finished instance. */
function makeConstruct(shape: Shape, setupsFirst: boolean): Fn {
  const member = constructorMember(shape);
  const method = member?.value as Fn | undefined;
  const setups = shape.setups;
  const setUp = (instance: unknown): void => {
    for (let at = 0; at < setups.length; at++) setups[at].call(instance);
  };
  return function () {
    if (setupsFirst) setUp(this);
    const made = method?.apply(this, arguments as unknown as unknown[]);
    if (!setupsFirst) setUp(this);
    if (shape.hasReadonly) hide(this as Bag, SEALED, true);
    return member && member.flags & FACTORY && isObject(made) ? made : this;
  };
}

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

function doNothing(): void {}

export function makeConstructor(shape: Shape, linked: Linked | undefined, setupsFirst: boolean): Constructor {
  const base = shape.base;
  const init = shape.init;
  const key = shape.layers[shape.layers.length - 1].key;
  const member = constructorMember(shape);

  if (shape.unimplemented.length) {
    return function () {
      reject('NOT_INSTANTIABLE', label(shape.name), 'abstract');
    } as Constructor;
  }
  if (linked?.makeConstructor && linked.init === init && !base && !(member && member.flags & FACTORY)) {
    const isSimple = !shape.setups.length && !shape.hasReadonly;
    init.prototype = shape.prototype;
    return linked.makeConstructor(init, isSimple ? (member?.value as Fn) || doNothing : makeConstruct(shape, false));
  }

  const construct = makeConstruct(shape, setupsFirst);
  if (base?.isError) return errorConstructor(shape, key, construct);
  const runBase = base && baseRunner(shape, base);
  return function () {
    const args = arguments as unknown as unknown[];
    const isGiven = isObject(this) && !isFunction(this) && !!this[key];
    let instance = isGiven ? (this as Bag) : create(shape.prototype);
    if (runBase) instance = runBase(instance, baseArguments(shape, toArray(args)), isGiven && isPlainChild(instance));
    if (shape.hasReadonly) hide(instance, SEALED, false);
    init.call(instance);
    return construct.apply(instance, args);
  } as Constructor;
}
