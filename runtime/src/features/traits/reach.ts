// What a trait's methods can see of their host.

import { type Bag, type Constructor, each, type Fn, isFunction, type Key } from '../../engine';
import { INTERFACE } from '../../engine/keys';
import { lookUp } from '../../engine/table';
import { OVERRIDE, STACKED } from '../../kernel/flags';
import type { Contract, Layer, Member, Mixin } from '../../kernel/records';
import { findMember, shapeOf } from '../../kernel/shape';
import { onInstance } from '../views/on-instance';

export function traitReaches(layer: Layer, name: Key): boolean {
  const mixin = layer.mixin as Mixin;
  let reaches =
    !!lookUp(layer.own, name) ||
    (!!mixin.base && (name in mixin.base.prototype || !!findMember(shapeOf(mixin.base), name)));
  each(mixin.interfaces, (type) => {
    each(((type as Bag)[INTERFACE] as Contract).methods, (method) => {
      if (method.name === name) reaches = true;
    });
  });
  return reaches;
}

/** A plain override in a trait skips whatever was stacked on the trait's base. */
export function traitBaseMethod(member: Member): Fn | undefined {
  if ((member.flags & (OVERRIDE | STACKED)) !== OVERRIDE) return undefined;
  const base = member.layer.mixin?.base as Constructor;
  const shape = shapeOf(base);
  const original = findMember(shape, member.name)?.value || (base.prototype as Bag)[member.name];
  if (!isFunction(original)) return undefined;
  return !shape || shape.base ? onInstance(original) : original;
}
