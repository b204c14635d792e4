// Places declarations in a class's member tables. Nothing reaches the prototype until `install`.

import { lookUp, store } from '../../engine/table';
import { ABSTRACT, BOUND, FIELD, METHOD, PRIVATE, PUBLIC, STATIC, WEAK } from '../../kernel/flags';
import { enter, newMember } from '../../kernel/member';
import type { Declaration, Layer, Member } from '../../kernel/records';
import { findMember, findStatic } from '../../kernel/shape';
import { overriddenMethod } from './overridden';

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
