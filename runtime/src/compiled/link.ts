// Answers a compiled definition's requests for one layer, and takes the functions that it gives back.
import {
  type Bag,
  type Constructor,
  describe,
  each,
  type Fn,
  hasDescriptors,
  hasOwn,
  hide,
  type Key,
  relabel,
} from '../engine';
import { uniqueKey, VIEW } from '../engine/keys';
import { lookUp } from '../engine/table';
import { ACCESSOR, COMPILED, FIELD, FOREIGN, METHOD, PRIVATE, PUBLIC, RESOLVES_VIEW, STATIC } from '../language/flags';
import type { Core, Layer, Linked, Member } from '../language/model';
import { LINK_CALL, LINK_DEFAULT, LINK_KEY, LINK_PARENT, LINK_SUPER } from './format';
import { type Access, adapt, receiverHelpers } from './receiver';
import { dataKey, methodKey, viewCallKey } from './slots';

/** The functions by member name, the field initialiser, and for a class a maker of its constructor. */
type FactoryResult = [Bag, Bag, ((init: Fn, construct: Fn) => Bag)?];

/** Functions come under the class's name as key, which gives them that name even after minifying. */
function onlyValue(holder: Bag): unknown {
  for (const key in holder) if (hasOwn(holder, key)) return holder[key];
  return undefined;
}

function parentReader(layer: Layer, core: Core, name: string): Fn {
  const member = core.inherited(layer, name);
  if (!member || member.flags & FIELD) return () => (member ? undefined : ({} as Bag)[name]);
  const fn =
    member.value && member.flags & FOREIGN ? core.onInstance(member.value as Fn) : (member.value as Fn | undefined);
  return member.flags & METHOD ? () => fn : (instance) => fn?.call(core.viewOf(layer, instance));
}

function answer(layer: Layer, core: Core, kind: unknown, name: string): unknown {
  if (kind === LINK_PARENT) return parentReader(layer, core, name);
  let member = lookUp(layer.own, name);
  if (member?.id !== name) {
    member = undefined;
    each(layer.members, (candidate) => {
      if (candidate.id === name) member = candidate;
    });
  }
  return member && answerFor(core, kind, member);
}

function answerFor(core: Core, kind: unknown, member: Member): unknown {
  if (kind === LINK_DEFAULT) return member.flags & FIELD ? () => core.copyDefault(member.value) : undefined;
  const half = kind === LINK_SUPER ? 'value' : 'setter';
  if (member.replaced?.layer !== member.layer) return core.superOf(member, half);
  // It overrides a weak member of the same definition, whose function does not exist yet.
  return function (this: unknown): unknown {
    return (core.superOf(member, half) as Fn).apply(this, arguments as unknown as unknown[]);
  };
}

/** A private method runs on whatever it is called on, and sees private state only through its own view. */
function exposePrivate(layer: Layer, core: Core, accesses: Access[], member: Member): Fn {
  const fn = member.value as Fn;
  if (!hasDescriptors) return fn;
  const exposed = function (this: unknown): unknown {
    const receiver = this && (this as Bag)[VIEW] === layer ? this : adapt(layer, accesses, this);
    const result = fn.apply(receiver, arguments as unknown as unknown[]);
    return result === receiver ? this : result;
  };
  return core.imitate(exposed, fn, member.name);
}

function takeFunction(layer: Layer, core: Core, functions: Bag, member: Member): void {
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
  member.value = resolves ? core.imitate(core.resolvingInstance(layer, fn), fn, member.name) : fn;
}

export function link(layer: Layer, core: Core, requests: unknown[], factory: Fn): Linked {
  const accesses: Access[] = [];
  const calls: Bag = {};
  const viewCalls: Bag = {};
  const noteAccess = (key: Key, name: string, isCall: boolean): Key => {
    accesses.push({ key, name, isCall });
    return key;
  };
  const routeCall = (name: string, direct?: Key): void => {
    const key = direct ?? viewCallKey(layer, core, name);
    if (key !== direct) viewCalls[key] = true;
    hide(calls, name, noteAccess(key, name, true));
  };
  // On ES3 a trait's methods run on its own object, so no receiver may pass the quick test.
  const brand = layer.detached ? uniqueKey('never') : layer.key;
  const answers: unknown[] = [brand, calls, layer.inherit].concat(receiverHelpers(layer, core, accesses, viewCalls));

  for (let at = 0; at < requests.length; at += 2) {
    const kind = requests[at];
    const name = requests[at + 1] as string;
    if (kind === LINK_CALL) routeCall(name, methodKey(layer, core, name));
    else if (kind === LINK_KEY) answers.push(noteAccess(dataKey(layer, core, name), name, false));
    else answers.push(answer(layer, core, kind, name));
  }
  layer.shadowed = (name) => {
    if (hasOwn(calls, name) && !hasOwn(viewCalls, calls[name] as Key)) routeCall(name as string);
  };

  const made = factory.apply(undefined, answers) as FactoryResult;
  each(layer.members, (member) => {
    const flags = member.flags;
    if ((flags & (FIELD | PUBLIC | STATIC)) === (FIELD | PUBLIC)) noteAccess(member.name, member.name as string, false);
    if (!(flags & COMPILED)) return;
    takeFunction(layer, core, made[0], member);
    if ((flags & (PRIVATE | METHOD | STATIC)) === (PRIVATE | METHOD)) {
      let exposed: Fn | undefined;
      member.expose = () => {
        exposed ||= exposePrivate(layer, core, accesses, member);
        return exposed;
      };
    }
  });
  const makeConstructor = made[2];
  return {
    init: onlyValue(made[1]) as Fn,
    makeConstructor:
      makeConstructor && ((init, construct) => onlyValue(makeConstructor(init, construct)) as Constructor),
  };
}
