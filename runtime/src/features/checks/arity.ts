// How many parameters a method must take, given what it replaces.
import { type Bag, each, isFunction, type Key } from '../../engine';
import { INTERFACE } from '../../engine/keys';
import { ABSTRACT, METHOD, PROXY, STATIC, VIRTUAL } from '../../kernel/flags';
import type { Contract, Member, Mixin } from '../../kernel/records';
import { findMember, shapeOf } from '../../kernel/shape';
import { refuse } from '../../refusals/refuse';
import refusals from './refusals.json';

export function checkParameterCount(owner: string, name: Key, count: number, required: number): void {
  if (count < required) refuse(refusals, 'TOO_FEW_PARAMETERS', owner, name, required);
}

export function checkArity(member: Member, required: number, owner: string): void {
  if (!(member.flags & PROXY)) checkParameterCount(owner, member.name, member.arity, required);
}

/** As on ease.js, the parameters of a trait's method are compared with its host's only if it is virtual. */
export function isComparable(member: Member): boolean {
  return !member.layer.mixin || !!(member.flags & (VIRTUAL | ABSTRACT));
}

/** What the trait's own interfaces and base ask of its method. */
function promisedArity(mixin: Mixin, member: Member): number {
  const base = mixin.base;
  const inBase = base && findMember(shapeOf(base), member.name);
  const plain = base && !inBase && (base.prototype as Bag)[member.name];
  let arity = inBase ? inBase.arity : isFunction(plain) ? plain.length : 0;
  each(mixin.interfaces, (type) =>
    each(((type as Bag)[INTERFACE] as Contract).methods, (method) => {
      if (method.name === member.name) arity = (method.value as unknown[]).length;
    }),
  );
  return arity;
}

export function checkReplacementArity(member: Member): void {
  const replaced = member.replaced;
  const layer = member.layer;
  // Statics are free to change their parameters, unless they implement something.
  if (!replaced || !(member.flags & METHOD) || (member.flags & STATIC && !(replaced.flags & ABSTRACT))) return;
  if (layer.mixin) checkArity(member, promisedArity(layer.mixin, member), layer.owner);
  if (replaced.layer === layer || (isComparable(member) && isComparable(replaced)))
    checkArity(member, replaced.arity, layer.owner);
}
