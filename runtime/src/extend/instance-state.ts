// What a class's extension keeps for each instance. No constructor can set it up, so it is made on first use.

import { type Bag, hasOwn, hasProxy, hide, isObject } from '../engine';
import { uniqueKey } from '../engine/keys';
import type { Member } from '../kernel/records';
import { unwrap } from '../kernel/shape';
import { refuse } from '../refusals/refuse';
import refusals from './refusals.json';

export interface Cell {
  value: unknown;
}

/** Gives a function that finds a receiver's cell for the member, which starts with what `first` gives. */
export function cellsFor(member: Member, first: (instance: Bag) => unknown): (receiver: unknown) => Cell {
  const slot = uniqueKey(String(member.name));
  const ofLocked = hasProxy ? new WeakMap<object, Cell>() : undefined;
  return (receiver) => {
    const instance = unwrap(receiver);
    if (!isObject(instance)) refuse(refusals, 'NO_STATE', member.layer.owner, member.name);
    let cell = hasOwn(instance, slot) ? (instance[slot] as Cell) : ofLocked?.get(instance);
    if (!cell) {
      cell = { value: first(instance) };
      if (Object.isExtensible(instance)) hide(instance, slot, cell);
      else (ofLocked || refuse(refusals, 'NO_STATE', member.layer.owner, member.name)).set(instance, cell);
    }
    return cell;
  };
}
