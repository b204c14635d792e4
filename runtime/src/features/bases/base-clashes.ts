// A base is not constructed when a class is defined, so what its constructor assigns shows at the first construction.

import {
  type Bag,
  type Constructor,
  describe,
  each,
  type Fn,
  getPrototype,
  hasOwn,
  hasProxy,
  isFunction,
  type Key,
  relabel,
  setPrototype,
} from '../../engine';
import { FIELD, FOREIGN, OVERRIDE, PRIVATE, PUBLIC, STATIC } from '../../kernel/flags';
import type { ForeignBase, Member, Shape } from '../../kernel/records';
import { eachShape, isErrorProperty } from '../../kernel/shape';
import { warn, warnNothingToOverride } from '../warnings';

/** The members that bring a name to the classes above the base, and that no construction has looked at yet. */
export function uninspectedMembers(shape: Shape): Member[] {
  const members: Member[] = [];
  const collect = (member: Member): void => {
    const flags = member.flags;
    const replaced = member.replaced;
    const cannotClash =
      flags & STATIC ||
      (flags & FIELD && flags & PUBLIC) ||
      (flags & PRIVATE && member.layer.mixin) ||
      isErrorProperty(shape, member.name);
    // An `override` that replaces nothing had its warning when it was defined.
    const isFirst = replaced ? replaced.flags & FOREIGN && !replaced.layer.mixin : !(flags & OVERRIDE);
    if (isFirst && !cannotClash && !member.isInspected) members.push(member);
  };
  eachShape(shape, (at) => {
    if (at.depth > (shape.base as ForeignBase).depth) each(at.layers, (layer) => each(layer.members, collect));
  });
  return members;
}

/**
 * A constructor that assigns an overridden method without reading it has replaced it, and one that reads it first has
 * wrapped the override. Where that matters, this gives a `new.target` whose instances note in `read` what is read.
 */
export function watchingTarget(members: Member[], blank: Bag, read: Key[]): Constructor | undefined {
  const prototype = getPrototype(blank);
  if (!hasProxy || !members.some((member) => member.replaced?.mayWrapOverride) || !Object.isExtensible(prototype))
    return undefined;
  const target = function () {};
  setPrototype(target, blank.constructor);
  relabel(target, 'name', blank.constructor.name);
  target.prototype = new Proxy(prototype, {
    get(_, key, receiver) {
      read.push(key);
      return Reflect.get(prototype, key, receiver);
    },
    getOwnPropertyDescriptor(_, key) {
      read.push(key);
      return describe(prototype, key);
    },
    getPrototypeOf: () => prototype,
  });
  return target;
}

function inspect(member: Member, instance: Bag, read: Key[] | undefined): void {
  const name = member.name;
  const made = member.replaced?.movedTo ? member.replaced : undefined;
  const found = hasOwn(instance, name) ? describe(instance, name) : undefined;
  const assigned = found?.value as Fn | undefined;
  member.isInspected = true;

  if (found && member.flags & PUBLIC && !(made && !made.mayWrapOverride)) {
    const leadsToMember = read
      ? read.indexOf(name) >= 0
      : isFunction(assigned) && (assigned === member.value || /^bound /.test(assigned.name));
    if (leadsToMember) return;
    if (made && read) made.mayWrapOverride = false;
  }
  const isMoved = made && !made.mayWrapOverride && found?.configurable !== false;
  if (isMoved) {
    if (!isFunction(found && instance[name])) warnNothingToOverride(member);
  } else if (found) warn(member, "clashes with one that its base's constructor assigns; rename one of them");
}

/** Warns of the members that clash with what the base has just put on `instance`. `read` is there if it was watched. */
export function inspectFirstInstance(members: Member[], instance: Bag, read?: Key[]): void {
  each(members, (member) => member.isInspected || inspect(member, instance, read));
}
