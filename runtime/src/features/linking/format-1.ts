// Links compiled format 1, which published packages hold.
import { type Bag, type Constructor, each, type Fn, hide } from '../../engine';
import { onlyValue, receiverHelpers } from '../../kernel/compiled/factory';
import { asDefinition } from '../../kernel/compiled/outline';
import { provide } from '../../kernel/features';
import { LINK_CALL } from '../../kernel/format';
import type { Access, Layer, Linked } from '../../kernel/records';
import { refuse } from '../../refusals/refuse';
import { receivers } from '../receivers';
import { answerRequest, startLinking, takeFunctions } from './link';
import refusals from './refusals.json';

/** The functions by member id, the field initialiser, and for a class a maker of its constructor. */
type MadeInFormat1 = [Bag, Bag, ((init: Fn, construct: Fn) => Bag)?];

function link(layer: Layer, requests: unknown[], factory: Fn): Linked {
  const calls: Bag = {};
  const answers = ([startLinking(layer), calls, layer.inherit] as unknown[]).concat(
    receiverHelpers(layer, layer.shape.family),
  );
  layer.accesses = [];
  for (let at = 0; at < requests.length; at += 2) {
    const name = requests[at + 1] as string;
    const answer = answerRequest(layer, requests[at], name);
    if (requests[at] === LINK_CALL) hide(calls, name, (answer as Access).key);
    else answers.push(answer);
  }
  const made = factory.apply(undefined, answers) as MadeInFormat1;
  const makeConstructor = made[2];
  takeFunctions(layer, made[0]);
  // This format keeps its own table of the keys for calls.
  const reroute = layer.shadowed;
  layer.shadowed = (name) => {
    reroute?.(name);
    each(layer.accesses as Access[], (access) => access.isOnView && hide(calls, access.name, access.key));
  };
  return {
    init: onlyValue(made[1]) as Fn,
    makeConstructor:
      makeConstructor && ((init, construct) => onlyValue(makeConstructor(init, construct)) as Constructor),
  };
}

/** `members` holds triples of name, flags and value, and `requests` pairs of kind and name. */
export function compiled(version: number, members: unknown[], requests: unknown[], factory: Fn): object {
  if (version > 1) refuse(refusals, 'NEWER_FORMAT', version, 1);
  provide({ receivers });
  return asDefinition({ members, link: (layer) => link(layer, requests, factory) });
}
