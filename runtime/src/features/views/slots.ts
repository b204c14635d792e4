// Slots through which compiled code does what the view would.

import { type Bag, hasOwn, type Key } from '../../engine';
import { addSlot, boundTo } from '../../kernel/link/slots';
import type { Layer, Member } from '../../kernel/records';
import { findMember, shapeOf } from '../../kernel/shape';
import { viewOf } from './view';
import { publishes } from './view-type';

export function viewSlot(layer: Layer, name: string, member: Member | undefined): Key {
  const view = (instance: Bag): Bag => viewOf(layer, instance) as Bag;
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
      (isDirect(this) && publishes(this, name) ? this : view(this))[name] = value;
    },
  );
}

function declaredLater(instance: Bag, name: string): boolean {
  return !!findMember(shapeOf(instance), name);
}

/** A slot that calls whatever the view has under `name`, with the view as `this`. */
export function viewCallKey(layer: Layer, name: string): Key {
  return addSlot(layer, name, function () {
    return boundTo(viewOf(layer, this), name);
  });
}
