// Finds what an `override` replaces when the member tables may not know.

import { type Fn, isFunction } from '../../engine';
import { need } from '../../kernel/features';
import { ABSTRACT, BOUND, FINAL, FOREIGN, METHOD, OVERRIDE, PUBLIC, STATIC } from '../../kernel/flags';
import type { Member, Shape } from '../../kernel/records';
import { lastLayer } from '../../kernel/shape';

/** Describes `value` as a method of the parent. */
export function standIn(member: Member, parent: Shape, value: Fn, found: Member | undefined): Member {
  return {
    name: member.name,
    flags: PUBLIC | METHOD | FOREIGN | (found ? found.flags & FINAL : 0),
    value,
    key: member.name,
    layer: lastLayer(parent),
    arity: found && found.flags & FOREIGN ? found.arity : 0,
  };
}

/** A stub or a mixin's method that someone put on the class's prototype. */
function assignedToPrototype(member: Member, parent: Shape, found: Member | undefined): Member | undefined {
  const name = member.name;
  const isSettled = found
    ? (found.flags & (PUBLIC | METHOD | ABSTRACT | BOUND)) !== (PUBLIC | METHOD) ||
      found.layer.shape === member.layer.shape ||
      found.layer.viewOf
    : name in {} || /^(isA|isInstanceOf|__self)$/.test(String(name));
  const current = parent.type && !isSettled && parent.prototype[name];
  return isFunction(current) && current !== found?.value ? standIn(member, parent, current, found) : found;
}

/** The member that `member` replaces. `found` is the one that the tables have. */
export function overriddenMethod(member: Member, found: Member | undefined): Member | undefined {
  const parent = member.layer.shape.parent;
  if (!parent || (member.flags & (OVERRIDE | METHOD | PUBLIC | STATIC | ABSTRACT)) !== (OVERRIDE | METHOD | PUBLIC))
    return found;
  const present = assignedToPrototype(member, parent, found);
  const mayBeAssigned = parent.base && member.name !== '__construct' && (!present || present.layer.isForeign);
  return mayBeAssigned ? need('bases', member.layer.owner).assignedMethod(member, present) : present;
}
