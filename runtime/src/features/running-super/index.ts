// Which method's `__super` a view shows at this moment.

import type { Fn } from '../../engine';
import type { Layer } from '../../kernel/records';
import { refuse } from '../../refusals/refuse';
import refusals from './refusals.json';

export function lostSuper(layer: Layer): Fn {
  return () => refuse(refusals, 'SUPER_LOST', layer.owner);
}

/** What `view.__super` reads. With no method running, `idle` stands in for a guess. */
export function currentSuper(layer: Layer, view: unknown, idle: boolean = layer.overrides > 0): Fn | undefined {
  for (let frame = layer.frame; frame; frame = frame.outer) if (frame.view === view) return frame.replaced;
  return idle ? layer.awaiting?.get(view as object)?.replaced || lostSuper(layer) : undefined;
}
