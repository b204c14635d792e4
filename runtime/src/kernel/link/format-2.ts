// Links compiled format 2, which the plugins write.
import { type Bag, type Constructor, each, type Fn, hasDescriptors, hasOwn } from '../../engine';
import { lookUp, newTable } from '../../engine/table';
import { declare } from '../declare';
import { type Provided, provide } from '../features';
import { ACCESSOR, COMPILED, FIELD, METHOD, PUBLIC } from '../flags';
import { LETTERS, LINK_CALL, REPEATED } from '../format';
import type { Layer, Linked, Member } from '../records';
import { asDefinition, linkerFor, onlyValue } from './link';

/** The functions by member id, the field initialiser or 0, and for a class its constructor. */
type Made = [Bag, Fn | 0, Bag?];

/** Finds or makes the instance for a constructor's receiver, and sets its fields. `run` is what the constructor does next. */
type Start = Fn & { init: Fn; run: Fn };

/**
 * One function for all classes. V8 inlines it into each class's own constructor, where `start` and its properties are
 * constants, provided that nothing is assigned twice.
 */
function newStart(): Start {
  const start = function (receiver: Bag) {
    // A view passes for an instance too.
    if (!(receiver instanceof start.init) || (hasDescriptors && (receiver as Bag).__inst))
      return new (start.init as unknown as new () => Bag)();
    start.init.call(receiver);
    return receiver;
  } as unknown as Start;
  return start;
}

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

function link(layer: Layer, requests: unknown[], factory: Fn): Linked {
  const linker = linkerFor(layer);
  const inherit = layer.inherit;
  const start = newStart();
  const answers = ([linker.brand, start, inherit] as unknown[]).concat(linker.helpers);
  for (let at = 0; at < requests.length; at += 2) {
    const name = requests[at + 1] as string;
    const call = requests[at] === LINK_CALL && {};
    if (call) linker.routeCall(call, 'key', name);
    answers.push(call || linker.answer(requests[at], name));
  }
  const made = factory.apply(undefined, answers) as Made;
  const named = made[2];
  if (named) declareUnlisted(layer, made[0]);
  linker.take(made[0]);
  return {
    // A function of the class's own, since it also makes the instances.
    init:
      made[1] ||
      function () {
        inherit.call(this);
      },
    makeConstructor(init, construct) {
      start.init = init;
      start.run = construct;
      return onlyValue(named as Bag) as Constructor;
    },
  };
}

/**
 * Stands where a plugin found a definition object. `factory` turns the answers to the outline's requests into the
 * definition's functions, once for a class and once for each use of a trait.
 */
export function compiledV2(outline: string, factory: Fn, values: unknown[] = [], needed: Provided[] = []): object {
  each(needed, provide);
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
    if (flags & FIELD) members.push(id, flags & ~FIELD, values[nextValue++]);
    else if (flags) members.push(id, flags | COMPILED | (flags & ACCESSOR ? 0 : METHOD), undefined);
  }
  return asDefinition({ members, link: (layer) => link(layer, requests, factory) });
}
