// The constructor of a class.

import { type Bag, type Constructor, create, doNothing, type Fn, hide, isFunction, isObject } from '../../engine';
import { SEALED } from '../../engine/keys';
import { label, need } from '../../kernel/features';
import { FACTORY } from '../../kernel/flags';
import type { Linked, Member, Shape } from '../../kernel/records';
import { findMember, findStatic, lastLayer } from '../../kernel/shape';
import { refuse } from '../../refusals/refuse';
import refusals from './refusals.json';

/** The `__construct` that runs for the class. One beneath a foreign base is that base's to run. */
export function constructorMember(shape: Shape): Member | undefined {
  const member = findMember(shape, '__construct');
  return member && !(shape.base && member.layer.shape.depth < shape.base.depth) ? member : undefined;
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

export function makeConstructor(shape: Shape, linked: Linked | undefined, setupsFirst: boolean): Constructor {
  const init = shape.init;
  const member = constructorMember(shape);
  if (shape.unimplemented.length) {
    return function () {
      refuse(refusals, 'NOT_INSTANTIABLE', label(shape.name), 'abstract');
    } as Constructor;
  }
  // A constructor that was compiled in sloppy code has `caller` and `arguments` locked.
  const needsOwn =
    shape.base || (member && member.flags & FACTORY) || findStatic(shape, 'caller') || findStatic(shape, 'arguments');
  if (linked?.makeConstructor && linked.init === init && !needsOwn) {
    const isSimple = !shape.setups.length && !shape.hasReadonly;
    init.prototype = shape.prototype;
    return linked.makeConstructor(init, isSimple ? (member?.value as Fn) || doNothing : makeConstruct(shape, false));
  }

  const construct = makeConstruct(shape, setupsFirst);
  if (shape.base) return need(shape.base.isError ? 'errors' : 'bases', shape.name).constructorFor(shape, construct);
  const key = lastLayer(shape).key;
  return function () {
    const instance = isObject(this) && !isFunction(this) && this[key] ? this : create(shape.prototype);
    if (shape.hasReadonly) hide(instance, SEALED, false);
    init.call(instance);
    return construct.apply(instance, arguments as unknown as unknown[]);
  } as Constructor;
}
