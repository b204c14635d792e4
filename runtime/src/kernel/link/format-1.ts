// Links compiled format 1, which published packages hold.
import { type Bag, type Constructor, type Fn, hide } from '../../engine';
import { refuse } from '../../refusals/refuse';
import { LINK_CALL } from '../format';
import type { Layer, Linked } from '../records';
import refusals from './format-1-refusals.json';
import { asDefinition, linkerFor, onlyValue } from './link';

/** The functions by member id, the field initialiser, and for a class a maker of its constructor. */
type Made = [Bag, Bag, ((init: Fn, construct: Fn) => Bag)?];

function link(layer: Layer, requests: unknown[], factory: Fn): Linked {
  const linker = linkerFor(layer);
  const calls: Bag = {};
  const answers = ([linker.brand, calls, layer.inherit] as unknown[]).concat(linker.helpers);
  for (let at = 0; at < requests.length; at += 2) {
    const name = requests[at + 1] as string;
    if (requests[at] !== LINK_CALL) answers.push(linker.answer(requests[at], name));
    else {
      // A name such as `__proto__` must be a property of its own before it is assigned.
      hide(calls, name, undefined);
      linker.routeCall(calls, name, name);
    }
  }
  const made = factory.apply(undefined, answers) as Made;
  const makeConstructor = made[2];
  linker.take(made[0]);
  return {
    init: onlyValue(made[1]) as Fn,
    makeConstructor:
      makeConstructor && ((init, construct) => onlyValue(makeConstructor(init, construct)) as Constructor),
  };
}

/** `members` holds triples of name, flags and value, and `requests` pairs of kind and name. */
export function compiled(version: number, members: unknown[], requests: unknown[], factory: Fn): object {
  if (version > 1) refuse(refusals, 'NEWER_FORMAT', version, 1);
  return asDefinition({ members, link: (layer) => link(layer, requests, factory) });
}
