// Links format 2, which the plugins write.

import { type Bag, type Constructor, each, hasOwn } from '../../engine';
import { lookUp, newTable } from '../../engine/table';
import { initialiserOf, newStart, onlyValue, runFactory } from '../../kernel/compiled/factory';
import { COMPILED, METHOD, PUBLIC } from '../../kernel/flags';
import type { Layer, Linked, Member, Outlined } from '../../kernel/records';
import { declare } from '../members/declare';
import { answerRequest, startLinking, takeFunctions } from './link';

/** Declares the plain public methods, which an outline leaves out, and puts all functions in the order of the source. */
function declareUnlisted(layer: Layer, functions: Bag): void {
  const listed = layer.members;
  const places: Record<string, Member> = newTable<Member>().byName;
  layer.members = [];
  each(listed, (member) => {
    if (member.flags & COMPILED) places[member.id as string] = member;
    else layer.members.push(member);
  });
  for (const id in functions) {
    if (!hasOwn(functions, id)) continue;
    if (hasOwn(places, id)) layer.members.push(places[id]);
    // A weak method that gave way is listed too.
    else if (id.indexOf(' ') < 0 && !lookUp(layer.own, id))
      declare(layer, { name: id, flags: PUBLIC | METHOD | COMPILED, value: undefined, setter: undefined, id });
  }
}

export function linking(layer: Layer, lowered: Outlined): Linked {
  const start = newStart();
  const made = runFactory(layer, lowered, startLinking(layer), start, answerRequest);
  const named = made[2];
  if (named) declareUnlisted(layer, made[0]);
  takeFunctions(layer, made[0]);
  return {
    init: initialiserOf(made, layer.inherit),
    makeConstructor(init, construct) {
      start.init = init;
      start.run = construct;
      return onlyValue(named as Bag) as Constructor;
    },
  };
}
