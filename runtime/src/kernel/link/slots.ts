// The keys through which compiled code reaches a name. Fields and methods get their real key. Anything else gets a
// slot on the prototype that does what the view would.

import { type Bag, defineAccessor, type Fn, hasDescriptors, invoke, isFunction, type Key } from '../../engine';
import { uniqueKey } from '../../engine/keys';
import { type Features, need } from '../features';
import { ACCESSOR, BOUND, FIELD, HAS_SETTER, METHOD } from '../flags';
import type { Layer, Member } from '../records';
import { resolve } from '../shape';

export function addSlot(
  layer: Layer,
  name: string,
  get: (this: Bag) => unknown,
  set?: (this: Bag, value: unknown) => void,
): Key {
  const slot = uniqueKey(name);
  defineAccessor(layer.shape.prototype, slot, get as Fn, set as Fn);
  return slot;
}

function accessorSlot(layer: Layer, member: Member): Key {
  const key = member.key;
  const slot = uniqueKey(String(member.name));
  function get(this: unknown): unknown {
    const value = (this as Bag)[key];
    return value === this && !layer.shape.family.returnedInstance ? need('views', layer.owner).of(layer, this) : value;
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

/** The views, for a name that nothing else can answer for. */
export function viewsFor(layer: Layer, name: string): Features['views'] {
  return need('views', `this.${name} in ${layer.owner}`);
}

export function dataKey(layer: Layer, name: string): Key {
  if (!hasDescriptors) return name;
  if (name === '__inst') return addSlot(layer, name, itself);
  const member = resolve(layer, name);
  if (member && member.flags & FIELD) return member.key;
  return member && member.flags & ACCESSOR
    ? accessorSlot(layer, member)
    : viewsFor(layer, name).slot(layer, name, member);
}

/** Gives `holder[name]` ready to be called on `holder`, or the value itself if that would fail. */
export function boundTo(holder: unknown, name: string): unknown {
  const fn = (holder as Bag)[name];
  return isFunction(fn) ? (...args: unknown[]) => invoke(fn, holder, args) : fn;
}

/** The key of a method that can be called on the instance. */
export function methodKey(layer: Layer, name: string): Key | undefined {
  if (!hasDescriptors) return name;
  const member = resolve(layer, name);
  return member && (member.flags & (METHOD | BOUND)) === METHOD ? member.key : undefined;
}
