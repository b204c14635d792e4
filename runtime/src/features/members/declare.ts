// Places declarations in a class's member tables. Nothing reaches the prototype until `install`.

import type { Fn } from '../../engine';
import { lookUp, store } from '../../engine/table';
import { ABSTRACT, BOUND, FIELD, METHOD, PRIVATE, PUBLIC, STATIC, WEAK } from '../../kernel/flags';
import type { Declaration, Layer, Member } from '../../kernel/records';
import { findMember, findStatic } from '../../kernel/shape';
import { keyFor } from '../../kernel/slot-keys';
import { overriddenMethod } from './overridden';

export function newMember(layer: Layer, declaration: Declaration): Member {
  const flags = declaration.flags;
  const value = declaration.value;
  return {
    name: declaration.name,
    flags,
    value,
    setter: declaration.setter,
    id: declaration.id,
    key: keyFor(declaration.name, flags),
    layer,
    arity: flags & METHOD && value && typeof value !== 'string' ? (value as Fn).length : 0,
    replaced: undefined,
    pinned: undefined,
    expose: undefined,
  };
}

export function enter(member: Member, replaced: Member | undefined): void {
  const layer = member.layer;
  const shape = layer.shape;
  const flags = member.flags;
  member.replaced = replaced;
  layer.members.push(member);
  store(layer.own, member.name, member);
  if (flags & ABSTRACT) shape.unimplemented.push(member);
  // A trait's private names stay out of its host's table, where they could clash.
  if (!(flags & PRIVATE && layer.mixin)) store(flags & STATIC ? shape.statics : shape.members, member.name, member);
}

/** The member of that name that is there already, as far as the tables know. */
export function findPresent(member: Member): Member | undefined {
  const layer = member.layer;
  const name = member.name;
  if (!(member.flags & STATIC))
    return member.flags & PRIVATE && layer.mixin ? lookUp(layer.own, name) : findMember(layer.shape, name);
  return findStatic(layer.shape, name);
}

/** Gives the member, unless it was weak and gave way. */
export function declare(layer: Layer, declaration: Declaration): Member | undefined {
  const member = newMember(layer, declaration);
  const flags = member.flags;
  let replaced = overriddenMethod(member, findPresent(member));
  // A hidden field stands beside a plain base's method or accessor of the same name.
  if (flags & FIELD && !(flags & PUBLIC) && replaced?.layer.isForeign) replaced = undefined;
  if (replaced) {
    const was = replaced.flags;
    if (flags & WEAK && flags & was & METHOD && !(was & ABSTRACT)) {
      // A trait still reaches the method that won.
      if (!lookUp(layer.own, member.name)) store(layer.own, member.name, member);
      return undefined;
    }
    if (was & PRIVATE && replaced.layer === layer) member.key = replaced.key;
    member.flags |= was & BOUND;
  }
  enter(member, replaced);
  return member;
}
