// Lets an `override` replace a method that a plain base's constructor gives to each instance.

import { type Bag, each, hasOwn, hide, isFunction, type Key } from '../../engine';
import { uniqueKey } from '../../engine/keys';
import { METHOD, STACKED } from '../../kernel/flags';
import type { ForeignBase, Layer, Member, Shape } from '../../kernel/records';
import { unwrap } from '../../kernel/shape';
import { standIn } from '../members/overridden';
import { abstractMethod } from '../members/super';
import { applyOnInstance } from '../views/on-instance';

/** Calls what the base's constructor assigned, which `moveAssigned` has put aside, or else what its prototype has. */
export function assignedMethod(member: Member, found: Member | undefined): Member {
  const parent = member.layer.shape.parent as Shape;
  const base = parent.base as ForeignBase;
  if (found && (!(found.flags & METHOD) || base.needsNew || base.isError)) return found;
  const aside = uniqueKey('moved');
  const value = function (this: unknown): unknown {
    const method = (!made.mayWrapOverride && (unwrap(this) as Bag | undefined)?.[aside]) || found?.value;
    if (isFunction(method)) return applyOnInstance(method, this, arguments);
    return member.flags & STACKED ? abstractMethod(member)() : undefined;
  };
  const made: Member = standIn(member, parent, value, found);
  made.movedTo = aside;
  // With a method on the prototype too, the instance's may be the override itself, bound or wrapped.
  made.mayWrapOverride = !!found;
  return made;
}

function moveAside(instance: Bag, made: Member): void {
  const key = made.key;
  if (made.mayWrapOverride || !hasOwn(instance, key)) return;
  const assigned = instance[key];
  try {
    delete instance[key];
    hide(instance, made.movedTo as Key, assigned);
  } catch {
    // The base has locked the property or the instance. The first construction warns of that.
  }
}

/** Has each new instance put aside the methods from its base's constructor that would hide the layer's overrides. */
export function moveAssigned(layer: Layer): void {
  const assigned: Member[] = [];
  each(layer.members, (member) => member.replaced?.movedTo && assigned.push(member.replaced));
  const init = layer.shape.init;
  layer.shape.init = function () {
    for (let at = 0; at < assigned.length; at++) moveAside(this as Bag, assigned[at]);
    init.call(this);
  };
}
