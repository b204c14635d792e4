// Where an instance keeps its views, once the feature of that name has made any.
import { type Bag, hasProxy } from '../../engine';
import type { Layer } from '../../kernel/records';

/**
 * What an instance keeps under a layer's key. A view passes for an instance, so immer would draft and freeze it when a
 * draft's method read that key. Where there are proxies it is therefore kept in a record, and elsewhere as it is.
 */
export type Held = Bag & { __inst: Bag };

export function viewIn(held: Held): Bag {
  return hasProxy ? (held.view as Bag) : held;
}

export function existingView(layer: Layer, instance: Bag): unknown {
  const held = instance[layer.key] as Held | undefined;
  return held?.__inst === instance ? viewIn(held) : layer.spareViews?.get(instance);
}
