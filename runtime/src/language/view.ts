// Finds or makes the object that a layer's uncompiled methods get as `this`.
import { type Bag, create, describe, each, getPrototype, hasDescriptors, hasOwn, hasProxy, hide } from '../engine';
import { VIEW } from '../keys';
import type { Layer } from './model';
import { unwrap } from './shape';
import { describeView, detachedView } from './view-type';

function freshView(layer: Layer, instance: Bag): Bag {
  if (!hasDescriptors) return detachedView(layer, instance);
  const prototype = getPrototype(instance);
  let type = layer.viewTypes?.get(prototype);
  if (!type) {
    type = describeView(layer, instance);
    if (hasProxy) {
      layer.viewTypes ||= new WeakMap();
      layer.viewTypes.set(prototype, type);
    }
  }
  const view = create(type.prototype);
  if (layer.keepsView) view.__inst = instance;
  else Object.defineProperty(view, '__inst', { value: instance, configurable: true });
  for (let at = 0; at < type.own.length; at++) Object.defineProperty(view, type.own[at][0], type.own[at][1]);
  return view;
}

/** The same view, reaching its instance through another object: a Proxy and its target share one state. */
function redirectedView(view: Bag, instance: Bag): Bag {
  return new Proxy(view, {
    get: (_, key, receiver) => (key === '__inst' ? instance : Reflect.get(view, key, receiver)),
  });
}

export function existingView(layer: Layer, instance: Bag): unknown {
  const held = instance[layer.key] as Bag | undefined;
  return held?.__inst === instance ? held : layer.spareViews?.get(instance);
}

function addView(layer: Layer, instance: Bag): Bag {
  const held = instance[layer.key] as Bag | true;
  const isProxied = hasProxy && held !== true && hasOwn(instance, layer.key);
  const view = isProxied ? redirectedView(held, instance) : freshView(layer, instance);
  layer.viewed = true;

  // An object that inherits from an instance starts from that instance's undeclared names, as from its fields.
  if (held !== true && !isProxied && hasDescriptors) {
    each(Object.getOwnPropertyNames(held), (name) => {
      if (!hasOwn(view, name)) Object.defineProperty(view, name, describe(held, name));
    });
  }
  if (!isProxied && (!hasDescriptors || Object.isExtensible(instance))) hide(instance, layer.key, view);
  else if (hasProxy) {
    layer.spareViews ||= new WeakMap();
    layer.spareViews.set(instance, view);
  }
  return view;
}

/** The layer's view of `receiver`, which may be the instance or any of its views. Unrelated receivers are kept. */
export function viewOf(layer: Layer, receiver: unknown): unknown {
  if (receiver === undefined || receiver === null) return receiver;
  const held = (receiver as Bag)[layer.key] as Bag | boolean | undefined;
  if (held && held !== true && held.__inst === receiver) return held;
  if (!held && (receiver as Bag)[VIEW] === layer && ((receiver as Bag).__inst as Bag)[layer.key] === receiver)
    return receiver;
  if (layer.viewOf) return layer.viewOf(receiver);

  const instance = (held ? receiver : unwrap(receiver)) as Bag | undefined;
  if (!instance?.[layer.key] || !(hasDescriptors || layer.detached)) return instance;
  return existingView(layer, instance) || addView(layer, instance);
}
