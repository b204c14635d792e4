// Finds what an `override` replaces when the member tables do not know: a method that was assigned to the parent's
// prototype afterwards, or one that a plain base's constructor gives to each instance.
import { type Bag, type Fn, hasOwn, hide, isFunction, type Key } from '../engine';
import { uniqueKey } from '../engine/keys';
import { reject } from '../reject';
import { ABSTRACT, BOUND, FINAL, FOREIGN, METHOD, OVERRIDE, PUBLIC, STACKED, STATIC } from './flags';
import type { Layer, Member, Shape } from './model';
import { applyOnInstance } from './on-instance';
import { unwrap } from './shape';

function standIn(member: Member, parent: Shape, value: Fn, found: Member | undefined): Member {
  return {
    name: member.name,
    flags: PUBLIC | METHOD | FOREIGN | (found ? found.flags & FINAL : 0),
    value,
    key: member.name,
    layer: parent.layers[parent.layers.length - 1],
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

/** Calls what the base's constructor assigned, which `moveAssigned` has put aside, or else what its prototype has. */
function assignedByBase(member: Member, parent: Shape, found: Member | undefined): Member {
  const aside = uniqueKey('moved');
  const value = function (this: unknown): unknown {
    const method = (!made.mayWrapOverride && (unwrap(this) as Bag | undefined)?.[aside]) || found?.value;
    if (isFunction(method)) return applyOnInstance(method, this, arguments);
    return member.flags & STACKED ? reject('ABSTRACT_CALL', member.layer.owner, member.name) : undefined;
  };
  const made: Member = standIn(member, parent, value, found);
  made.movedTo = aside;
  // With a method on the prototype too, the instance's may be the override itself, bound or wrapped.
  made.mayWrapOverride = !!found;
  return made;
}

/** The member that `member` replaces. `found` is the one that the tables have. */
export function overriddenMethod(member: Member, found: Member | undefined): Member | undefined {
  const parent = member.layer.shape.parent;
  const base = parent?.base;
  if (!parent || (member.flags & (OVERRIDE | METHOD | PUBLIC | STATIC | ABSTRACT)) !== (OVERRIDE | METHOD | PUBLIC))
    return found;
  const present = assignedToPrototype(member, parent, found);
  if (!base || member.name === '__construct') return present;
  const mayBeAssigned =
    !present || (present.layer.isForeign && present.flags & METHOD && !base.needsNew && !base.isError);
  return mayBeAssigned ? assignedByBase(member, parent, present) : present;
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
export function moveAssigned(layer: Layer, assigned: Member[]): void {
  const init = layer.shape.init;
  layer.shape.init = function () {
    for (let at = 0; at < assigned.length; at++) moveAside(this as Bag, assigned[at]);
    init.call(this);
  };
}
