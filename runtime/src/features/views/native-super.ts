// What native `super.name` leads to.

import type { Bag, Fn, Key } from '../../engine';
import { FIELD, METHOD, PRIVATE } from '../../kernel/flags';
import type { Layer, Member } from '../../kernel/records';
import { findMember } from '../../kernel/shape';
import { callable } from '../members/super';
import { viewOf } from './view';

/** The member that native `super.name` means in the layer's methods. */
export function inherited(layer: Layer, name: Key): Member | undefined {
  let member = findMember(layer.shape, name);
  // Later layers of the same class may have replaced it since.
  const layers = layer.shape.layers;
  for (let at = layers.length - 1; at >= 0; at--) {
    while (member && member.layer === layers[at]) member = member.replaced;
    if (layers[at] === layer) break;
  }
  return member && !(member.flags & PRIVATE) ? member : undefined;
}

/** Gives compiled code a function that reads `super.name` for an instance. */
export function parentReader(layer: Layer, name: string): Fn {
  const member = inherited(layer, name);
  if (!member || member.flags & FIELD) return () => (member ? undefined : ({} as Bag)[name]);
  const fn = callable(member, 'value');
  return member.flags & METHOD ? () => fn : (instance) => fn?.call(viewOf(layer, instance));
}
