// Slots on the prototype, through which compiled code does with a name what the view would.

import { type Bag, defineAccessor, hasOwn, type Key } from '../../engine';
import { uniqueKey } from '../../engine/keys';
import { need } from '../../kernel/features';
import { ACCESSOR, HAS_SETTER } from '../../kernel/flags';
import type { Access, Layer, Member } from '../../kernel/records';
import { findMember, shapeOf } from '../../kernel/shape';
import { addSlot, callSlot, viewsFor } from './compiled-views';

function accessorSlot(layer: Layer, member: Member): Key {
  const key = member.key;
  const slot = uniqueKey(String(member.name));
  function get(this: unknown): unknown {
    const value = (this as Bag)[key];
    return value === this && !layer.shape.family.returnedInstance ? viewsFor(layer).of(layer, this) : value;
  }
  function set(this: unknown, value: unknown): void {
    (this as Bag)[key] = value;
  }
  // With no setter here either, a write is ignored or refused as the caller's strictness decides.
  const follow = (winner: Member, prototype: Bag): boolean =>
    defineAccessor(prototype, slot, get, winner.setter || winner.flags & HAS_SETTER ? set : undefined);
  const earlier = layer.accessorReplaced;
  layer.accessorReplaced = (winner) => {
    if (winner.name === member.name) follow(winner, winner.layer.shape.prototype);
    else earlier?.(winner);
  };
  follow(member, layer.shape.prototype);
  return slot;
}

function itself(this: Bag): Bag {
  return this;
}

function viewSlot(layer: Layer, name: string, member: Member | undefined): Key {
  const views = need('views', `this.${name} in ${layer.owner}`);
  const view = (instance: Bag): Bag => viewsFor(layer).of(layer, instance) as Bag;
  // What a foreign base or an error's constructor puts on the instance needs no view, as long as there is none.
  const mayBePublic =
    !member && !!layer.shape.base && !(layer.mixin && !layer.mixin.base) && !/^__(self|super)$/.test(name);
  const isDirect = (instance: Bag): boolean =>
    mayBePublic && instance[layer.key] === true && !declaredLater(instance, name);
  return addSlot(
    layer,
    name,
    function () {
      return isDirect(this) && hasOwn(this, name) ? this[name] : view(this)[name];
    },
    function (value) {
      (isDirect(this) && views.publishes(this, name) ? this : view(this))[name] = value;
    },
  );
}

function declaredLater(instance: Bag, name: string): boolean {
  return !!findMember(shapeOf(instance), name);
}

export function slotFor(layer: Layer, access: Access, member: Member | undefined): Key {
  const name = access.name;
  if (access.isCall) return callSlot(layer, access);
  if (name === '__inst') return addSlot(layer, name, itself);
  return member && member.flags & ACCESSOR ? accessorSlot(layer, member) : viewSlot(layer, name, member);
}
