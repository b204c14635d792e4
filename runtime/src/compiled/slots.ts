// The keys through which compiled code reaches a name. Fields and methods get their real key. Anything else gets a
// slot on the prototype that does what the view would.
import { type Bag, defineAccessor, type Fn, hasDescriptors, hasOwn, invoke, isFunction, type Key } from '../engine';
import { uniqueKey } from '../engine/keys';
import { ACCESSOR, BOUND, FIELD, HAS_SETTER, METHOD } from '../language/flags';
import type { Core, Layer, Member } from '../language/model';
import { shapeOf } from '../language/shape';

function addSlot(
  layer: Layer,
  name: string,
  get: (this: Bag) => unknown,
  set?: (this: Bag, value: unknown) => void,
): Key {
  const slot = uniqueKey(name);
  defineAccessor(layer.shape.prototype, slot, get as Fn, set as Fn);
  return slot;
}

function accessorSlot(layer: Layer, member: Member, view: (instance: Bag) => Bag): Key {
  const key = member.key;
  const slot = uniqueKey(String(member.name));
  function get(this: unknown): unknown {
    const value = (this as Bag)[key];
    return value === this && !layer.shape.family.returnedInstance ? view(this as Bag) : value;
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

export function dataKey(layer: Layer, core: Core, name: string): Key {
  if (!hasDescriptors) return name;
  const member = core.resolve(layer, name);
  if (member && member.flags & FIELD) return member.key;
  const view = (instance: Bag): Bag => core.viewOf(layer, instance) as Bag;

  if (member && member.flags & ACCESSOR) return accessorSlot(layer, member, view);

  // What a foreign base or an error's constructor puts on the instance needs no view, as long as there is none.
  const mayBePublic =
    !member && !!layer.shape.base && !(layer.mixin && !layer.mixin.base) && !/^__(self|inst|super)$/.test(name);
  const isDirect = (instance: Bag): boolean =>
    mayBePublic && instance[layer.key] === true && !declaredLater(core, instance, name);
  return addSlot(
    layer,
    name,
    function () {
      if (name === '__inst') return this;
      return isDirect(this) && hasOwn(this, name) ? this[name] : view(this)[name];
    },
    function (value) {
      (isDirect(this) && core.publishes(this, name) ? this : view(this))[name] = value;
    },
  );
}

function declaredLater(core: Core, instance: Bag, name: string): boolean {
  return !!core.findMember(shapeOf(instance), name);
}

/** Gives `holder[name]` ready to be called on `holder`, or the value itself if that would fail. */
export function boundTo(holder: unknown, name: string): unknown {
  const fn = (holder as Bag)[name];
  return isFunction(fn) ? (...args: unknown[]) => invoke(fn, holder, args) : fn;
}

/** A slot that calls whatever the view has under `name`, with the view as `this`. */
export function viewCallKey(layer: Layer, core: Core, name: string): Key {
  return addSlot(layer, name, function () {
    return boundTo(core.viewOf(layer, this), name);
  });
}

/** The key of a method that can be called on the instance. */
export function methodKey(layer: Layer, core: Core, name: string): Key | undefined {
  if (!hasDescriptors) return name;
  const member = core.resolve(layer, name);
  return member && (member.flags & (METHOD | BOUND)) === METHOD ? member.key : undefined;
}
