// Reads a definition of format 2.

import { type Bag, each, type Fn } from '../../engine';
import { LOWERED } from '../../engine/keys';
import { features, type Provided, provide } from '../features';
import { ACCESSOR, COMPILED, FIELD, METHOD } from '../flags';
import { LETTERS, REPEATED } from '../format';
import type { Lowered, Outlined } from '../records';
import { definePlain } from './plain-class';

export function asDefinition(lowered: Lowered): Bag {
  const definition: Bag = {};
  definition[LOWERED] = lowered;
  return definition;
}

/**
 * Stands where a plugin found a definition object. `factory` turns the answers to the outline's requests into the
 * definition's functions, once for a class and once for each use of a trait.
 */
export function outlined(outline: string, factory: Fn, values?: unknown[], needed?: Provided[]): object {
  if (needed) each(needed, provide);
  const words = outline.split(' ');
  const members: unknown[] = [];
  const requests: unknown[] = [];
  let nextValue = 0;
  for (let at = 1; at < words.length; at += 2) {
    const code = words[at];
    let id = words[at - 1];
    let flags = 0;
    for (let index = 0; index < code.length; index++) {
      const bit = LETTERS.indexOf(code.charAt(index));
      if (bit < 0) requests.push(+code.charAt(index), id);
      else if (1 << bit === REPEATED) id += ` ${at >> 1}`;
      else flags |= 1 << bit;
    }
    if (flags & FIELD) members.push(id, flags & ~FIELD, (values as unknown[])[nextValue++]);
    else if (flags) members.push(id, flags | COMPILED | (flags & ACCESSOR ? 0 : METHOD), undefined);
  }
  return asDefinition({ members, requests, factory, features, definePlain } as Outlined);
}
