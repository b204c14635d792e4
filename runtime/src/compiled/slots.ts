// The keys through which compiled code reaches a name. Fields and methods get their real key. Anything else gets a
// slot on the prototype that does what the view would.
import { type Bag, defineAccessor, type Fn, hasDescriptors, hasOwn, isFunction, type Key } from '../engine';
import { SHAPE, uniqueKey } from '../keys';
import { ACCESSOR, BOUND, FIELD, HAS_SETTER, METHOD } from '../language/flags';
import type { Core, Layer, Shape } from '../language/model';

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

export function dataKey(layer: Layer, core: Core, name: string): Key {
  if (!hasDescriptors) return name;
  const member = core.resolve(layer, name);
  if (member && member.flags & FIELD) return member.key;
  const view = (instance: Bag): Bag => core.viewOf(layer, instance) as Bag;

  if (member && member.flags & ACCESSOR) {
    const key = member.key;
    return addSlot(
      layer,
      name,
      function () {
        const value = this[key];
        return value === this && !layer.shape.family.returnedInstance ? view(this) : value;
      },
      member.setter || member.flags & HAS_SETTER
        ? function (value) {
            this[key] = value;
          }
        : undefined,
    );
  }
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
  return !!core.findMember(instance[SHAPE] as Shape, name);
}

/** Gives `holder[name]` ready to be called on `holder`, or the value itself if that would fail. */
export function boundTo(holder: unknown, name: string): unknown {
  const fn = (holder as Bag)[name];
  return isFunction(fn) ? (...args: unknown[]) => fn.apply(holder, args) : fn;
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
