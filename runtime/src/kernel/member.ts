// A member's record, and its place in the tables of its class.
import { type Bag, defineAccessor, type Fn, hide, type Key } from '../engine';
import { privateKey, protectedKey } from '../engine/keys';
import { store } from '../engine/table';
import { ABSTRACT, METHOD, PRIVATE, PROTECTED, PUBLIC, STATIC } from './flags';
import type { Declaration, Layer, Member } from './records';

function keyFor(name: Key, flags: number): Key {
  if (flags & (PUBLIC | STATIC)) return name;
  return flags & PROTECTED ? protectedKey(name as string) : privateKey(name as string);
}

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

/** Keeps a slot with a string key out of `Object.keys`, on engines without symbols. */
export function hideOnWrite(prototype: Bag, key: Key): void {
  defineAccessor(prototype, key, undefined, function (value) {
    hide(this as Bag, key, value);
  });
}
