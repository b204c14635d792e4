// Finds or makes the object that a layer's uncompiled methods get as `this`.

import { type Bag, create, describe, each, getPrototype, hasDescriptors, hasOwn, hasProxy, hide } from '../../engine';
import type { Layer } from '../../kernel/records';
import { RECORD, unwrap } from '../../kernel/shape';
import { type Held, viewIn } from './held-view';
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

/** Reports whether the instance could take it. */
function holdView(layer: Layer, instance: Bag, view: Bag): boolean {
  if (hasDescriptors && !Object.isExtensible(instance)) return false;
  const held = hasProxy ? create(RECORD) : view;
  if (hasProxy) {
    held.__inst = instance;
    held.view = view;
  }
  try {
    hide(instance, layer.key, held);
    return true;
  } catch {
    // A Proxy may refuse, as immer's drafts do.
    return false;
  }
}

/** `found` is what the instance has under the layer's key: `true`, or the view of its target, original or prototype. */
function addView(layer: Layer, instance: Bag, found: Held | true): Bag {
  const held = found === true || viewIn(found);
  // A Proxy cannot answer for a frozen view with another instance.
  const isProxied = hasProxy && held !== true && hasOwn(instance, layer.key) && !Object.isFrozen(held);
  const view = isProxied ? redirectedView(held, instance) : freshView(layer, instance);
  layer.viewed = true;

  // An object that inherits from an instance starts from that instance's undeclared names, as from its fields.
  if (held !== true && !isProxied && hasDescriptors) {
    each(Object.getOwnPropertyNames(held), (name) => {
      if (!hasOwn(view, name)) Object.defineProperty(view, name, describe(held, name));
    });
  }
  if ((isProxied || !holdView(layer, instance, view)) && hasProxy) {
    layer.spareViews ||= new WeakMap();
    layer.spareViews.set(instance, view);
  }
  return view;
}

/** The layer's view of `receiver`, which may be the instance or any of its views. Unrelated receivers are kept. */
export function viewOf(layer: Layer, receiver: unknown): unknown {
  if (receiver === undefined || receiver === null) return receiver;
  let instance = receiver as Bag | undefined;
  let held = (receiver as Bag)[layer.key] as Held | boolean | undefined;
  if (!held) {
    instance = unwrap(receiver) as Bag | undefined;
    held = instance?.[layer.key] as Held | boolean | undefined;
    if (held === receiver) return receiver;
  }
  if (held && held !== true && held.__inst === instance) return viewIn(held);
  if (layer.viewOf) return layer.viewOf(receiver);
  if (!held || !(hasDescriptors || layer.detached)) return instance;
  return layer.spareViews?.get(instance as Bag) || addView(layer, instance as Bag, held);
}
