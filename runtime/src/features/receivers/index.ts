// Compiled methods run on the instance. These functions keep that from showing: callers, callbacks and return values
// see the same objects as they would with uncompiled methods.
import { type Bag, each, type Fn, hasDescriptors, isObject, type Key } from '../../engine';
import { VIEW } from '../../engine/keys';
import { type Features, features } from '../../kernel/features';
import { BOUND, FOREIGN } from '../../kernel/flags';
import type { Access, Layer } from '../../kernel/records';
import { eachShape, shapeOf, unwrap } from '../../kernel/shape';
import { instanceFor } from './adapter';
import { viewsFor } from './compiled-views';
import { slotFor } from './slots';

/** Only the language's own methods keep `returnedInstance` up to date. */
function isOurs(instance: Bag, callee: Key | Fn): boolean {
  const fn = typeof callee === 'function' ? callee : instance[callee];
  let found = false;
  eachShape(shapeOf(instance), (shape) =>
    each(shape.layers, (layer) =>
      each(layer.members, (member) => {
        if (member.value === fn ? !(member.flags & FOREIGN) : member.flags & BOUND && member.key === callee)
          found = true;
      }),
    ),
  );
  return found;
}

function view(layer: Layer, instance: unknown): unknown {
  return instance && (instance as Bag)[VIEW] === true ? (instance as Bag).__inst : viewsFor(layer).of(layer, instance);
}

/** Whether a call that returned the instance meant `this`. `callee` is a function, an `Access`, or in format 1 its key. */
function meansThis(layer: Layer, instance: unknown, callee: unknown): boolean {
  let access = typeof callee === 'object' ? (callee as Access) : undefined;
  if (!isObject(callee)) {
    each(layer.accesses as Access[], (candidate) => {
      if (candidate.key === callee) access = candidate;
    });
  }
  // A function called on the view returns the view when it means `this`.
  if (access?.isOnView) return false;
  return !(layer.shape.family.returnedInstance && isOurs(instance as Bag, access ? access.key : (callee as Key | Fn)));
}

/** Converts a returned value. `callee` is given when the value comes straight from a call through `this`. */
function leave(layer: Layer, value: unknown, receiver: unknown, callee: unknown): unknown {
  const instance = unwrap(receiver) as Bag | undefined;
  if (!value) return value;
  let isThis: boolean;
  if (value === instance) {
    isThis = !hasDescriptors || !instance[layer.key] || (!!callee && meansThis(layer, instance, callee));
    layer.shape.family.returnedInstance = !isThis;
  } else {
    // A callee that ran on an adapter returns the adapter when it means `this`.
    const isAdapter = !instance?.[layer.key] && (value as Bag)[VIEW] === true;
    isThis = isAdapter || (!!instance && value === features.views?.existing(layer, instance));
    if (isThis) layer.shape.family.returnedInstance = false;
  }
  return isThis ? receiver : value;
}

export const receivers: Features['receivers'] = {
  enter: instanceFor,
  view,
  result: (layer, instance, callee) => (meansThis(layer, instance, callee) ? view(layer, instance) : instance),
  leave,
  slot: slotFor,
};
