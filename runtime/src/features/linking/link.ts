// What linking a layer takes, in both formats, when the builder of features/members has declared its members.

import { type Bag, describe, each, type Fn, invoke, type Key, relabel } from '../../engine';
import { imitate } from '../../engine/imitate';
import { uniqueKey } from '../../engine/keys';
import { lookUp } from '../../engine/table';
import { accessTo, defaultCopier } from '../../kernel/compiled/factory';
import { need, provide } from '../../kernel/features';
import { ACCESSOR, COMPILED, FIELD, RESOLVES_VIEW, STATIC } from '../../kernel/flags';
import { LINK_CALL, LINK_DEFAULT, LINK_KEY, LINK_PARENT, LINK_SUPER } from '../../kernel/format';
import type { Layer, Member } from '../../kernel/records';
import { resolve } from '../../kernel/shape';
import { superOf } from '../members/super';
import { prepareForViews } from '../receivers/compiled-views';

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
  if (kind === LINK_DEFAULT) return member.flags & FIELD ? defaultCopier(member) : undefined;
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

export function answerRequest(layer: Layer, kind: unknown, id: string): unknown {
  if (kind === LINK_KEY || kind === LINK_CALL) {
    const access = accessTo(layer, id, kind === LINK_CALL, resolve(layer, id));
    return access.isCall ? access : access.key;
  }
  if (kind === LINK_PARENT) return need('views', layer.owner).parentReader(layer, id);
  const member = memberWithId(layer, id);
  return member && answerFor(kind, member);
}

/** Starts the linking, and gives the key that is truthy on an instance and not on a view. */
export function startLinking(layer: Layer): Key {
  // The class may come from another copy of the runtime than its compiled code does.
  provide(layer.shape.features);
  // On ES3 a trait's methods run on its own object, so no receiver may pass the quick test.
  return layer.detached ? uniqueKey('never') : layer.key;
}

/** Gives the layer's compiled members their functions, which stand in `functions` under their ids. */
export function takeFunctions(layer: Layer, functions: Bag): void {
  each(layer.members, (member) => member.flags & COMPILED && takeFunction(functions, member));
  prepareForViews(layer);
}
