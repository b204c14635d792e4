// Answers a compiled definition's requests for one layer, and takes the functions that it gives back.
import { type Bag, describe, each, type Fn, invoke, type Key, keysOf, relabel } from '../../engine';
import { imitate } from '../../engine/imitate';
import { LOWERED, uniqueKey } from '../../engine/keys';
import { lookUp } from '../../engine/table';
import { need, provide } from '../features';
import { ACCESSOR, COMPILED, FIELD, METHOD, PRIVATE, PUBLIC, RESOLVES_VIEW, STATIC } from '../flags';
import { LINK_DEFAULT, LINK_KEY, LINK_PARENT, LINK_SUPER } from '../format';
import type { Layer, Lowered, Member } from '../records';
import { superOf } from '../super';
import { type Access, adapt, receiverHelpers } from './receiver';
import { dataKey, methodKey, viewsFor } from './slots';

/** What one format's factory is called with, less its own first parameters. */
export interface Linker {
  /** The key that is truthy on an instance, and not on a view. */
  brand: Key;
  /** `enter`, `view`, `result`, `leave` and `self`. */
  helpers: Fn[];
  /** Answers any request but `LINK_CALL`. */
  answer(kind: unknown, name: string): unknown;
  /** Keeps in `holder[property]` the key under which `this.name(...)` is called. */
  routeCall(holder: Bag, property: string, name: string): void;
  /** Gives the layer's compiled members their functions, which stand in `functions` under their ids. */
  take(functions: Bag): void;
}

interface Route {
  holder: Bag;
  property: string;
  name: string;
}

/** Functions come under the class's name as key, which gives them that name even after minifying. */
export function onlyValue(holder: Bag): unknown {
  return holder[keysOf(holder)[0]];
}

function memberWithId(layer: Layer, id: string): Member | undefined {
  let member = lookUp(layer.own, id);
  if (member?.id !== id) {
    member = undefined;
    each(layer.members, (candidate) => {
      if (candidate.id === id) member = candidate;
    });
  }
  return member;
}

function answerFor(kind: unknown, member: Member): unknown {
  if (kind === LINK_DEFAULT) {
    const fields = need('fields', member.layer.owner);
    return member.flags & FIELD ? () => fields.copy(member.value) : undefined;
  }
  const half = kind === LINK_SUPER ? 'value' : 'setter';
  if (member.replaced?.layer !== member.layer) return superOf(member, half);
  // It overrides a weak member of the same definition, whose function does not exist yet.
  return function (this: unknown): unknown {
    return invoke(superOf(member, half) as Fn, this, arguments);
  };
}

function takeFunction(functions: Bag, member: Member): void {
  if (member.flags & ACCESSOR) {
    const accessor = describe(functions, member.id as string);
    member.value = accessor.get;
    member.setter = accessor.set;
    return;
  }
  const fn = functions[member.id as string] as Fn;
  const resolves = (member.flags & (RESOLVES_VIEW | STATIC)) === RESOLVES_VIEW;
  relabel(fn, 'name', member.name);
  member.arity = fn.length;
  member.value = resolves ? imitate(need('views').resolvingInstance(member.layer, fn), fn, member.name) : fn;
}

export function linkerFor(layer: Layer): Linker {
  // The helper that compiled code imports may be of another copy of the runtime than its `Class`.
  provide(layer.shape.features);
  const accesses: Access[] = [];
  const routes: Route[] = [];
  const viewCalls: Bag = {};
  const helpers = receiverHelpers(layer, accesses, viewCalls);

  function note(key: Key, name: string, isCall: boolean): Key {
    accesses.push({ key, name, isCall });
    return key;
  }

  function routeThroughView(route: Route): void {
    const key = viewsFor(layer, route.name).callSlot(layer, route.name);
    viewCalls[key] = true;
    route.holder[route.property] = note(key, route.name, true);
  }

  function routeCall(holder: Bag, property: string, name: string): void {
    const route = { holder, property, name };
    const key = methodKey(layer, name);
    routes.push(route);
    if (key === undefined) routeThroughView(route);
    else holder[property] = note(key, name, true);
  }

  layer.shadowed = (name) =>
    each(routes, (route) => {
      if (route.name === name && viewCalls[route.holder[route.property] as Key] !== true) routeThroughView(route);
    });

  function answer(kind: unknown, name: string): unknown {
    if (kind === LINK_KEY) return note(dataKey(layer, name), name, false);
    if (kind === LINK_PARENT) return need('views').parentReader(layer, name);
    const member = memberWithId(layer, name);
    return member && answerFor(kind, member);
  }

  function take(functions: Bag): void {
    each(layer.members, (member) => {
      const flags = member.flags;
      if ((flags & (FIELD | PUBLIC | STATIC)) === (FIELD | PUBLIC)) note(member.name, member.name as string, false);
      if (flags & COMPILED) takeFunction(functions, member);
      if ((flags & (COMPILED | PRIVATE | METHOD | STATIC)) !== (COMPILED | PRIVATE | METHOD)) return;
      let exposed: Fn | undefined;
      member.expose = () => {
        exposed ||= need('views').exposePrivate(member, helpers[0], (receiver) => adapt(layer, accesses, receiver));
        return exposed;
      };
    });
  }

  // On ES3 a trait's methods run on its own object, so no receiver may pass the quick test.
  return { brand: layer.detached ? uniqueKey('never') : layer.key, helpers, answer, routeCall, take };
}

export function asDefinition(lowered: Lowered): Bag {
  const definition: Bag = {};
  definition[LOWERED] = lowered;
  return definition;
}
