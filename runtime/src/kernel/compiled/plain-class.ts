// Builds a plain compiled class: one with only fields and methods, whose ancestors are all like it. Most classes are,
// and this takes far less time and code than the builder of features/members. It makes the same records.

import {
  type Bag,
  type Constructor,
  doNothing,
  each,
  type Fn,
  hasDescriptors,
  hasOwn,
  hasSymbols,
  hide,
  isFunction,
  relabel,
} from '../../engine';
import { SUPER } from '../../engine/keys';
import { becomeClass } from '../class-function';
import { features, label, need } from '../features';
import { ACCESS, COMPILED, FIELD, FINAL, KIND, METHOD, OVERRIDE, PUBLIC, VIRTUAL } from '../flags';
import { LINK_DEFAULT, LINK_PARENT } from '../format';
import { enter, hideOnWrite, newMember } from '../member';
import { startClass } from '../prototype';
import type { AddChainMethods, Layer, Member, Outlined, Plan } from '../records';
import { findMember, newLayer, ownShape } from '../shape';
import { defaultCopier, initialiserOf, newStart, onlyValue, runFactory } from './factory';

/** The flags that change nothing about how a member is installed. */
const PLAIN = ACCESS | VIRTUAL | OVERRIDE | FINAL | FIELD | METHOD | COMPILED;

/** Gives the member, unless it or what it replaces takes more than this file does. */
function addMember(layer: Layer, name: string, given: number, value: unknown): Member | undefined {
  const isField = !(given & KIND);
  const flags = isField ? given | FIELD : given;
  const isOddField = isField && (!given || given & ~ACCESS || isFunction(value));
  if (flags & ~PLAIN || isOddField || name === '__toString' || (isField && name === '__construct')) return undefined;

  const member = newMember(layer, { name, flags, value, setter: undefined, id: name });
  const parent = layer.shape.parent;
  const replaced = findMember(parent, name);
  const isSimple = replaced
    ? replaced.key === member.key &&
      (replaced.flags & (KIND | ~PLAIN)) === (flags & KIND) &&
      (isField || parent?.prototype[member.key] === replaced.value)
    : !(flags & OVERRIDE);
  if (!isSimple) return undefined;
  enter(member, replaced);
  return member;
}

function answer(layer: Layer, kind: unknown, name: string): unknown {
  if (kind === LINK_PARENT) return need('views', layer.owner).parentReader(layer, name);
  const member = layer.own.byName[name];
  return kind === LINK_DEFAULT ? defaultCopier(member) : member.replaced?.value;
}

function installMethod(member: Member, fn: Fn, prototype: Bag): void {
  relabel(fn, 'name', member.name);
  member.value = fn;
  member.arity = fn.length;
  hide(prototype, member.key, fn);
  if (member.replaced) hide(fn, SUPER, member.replaced.value);
}

/** Gives nothing if the class is not plain, and then has changed nothing that anyone can see. */
export function definePlain(lowered: Outlined, plan: Plan, addChainMethods: AddChainMethods): Constructor | undefined {
  const parent = ownShape(plan.base);
  const isOddPlan = plan.finish === 'abstract' || plan.interfaces.length || plan.uses.length;
  if (!hasDescriptors || isOddPlan || (plan.base && !parent?.isPlain)) return undefined;
  const shape = startClass(plan.name || undefined, parent, plan.finish);
  const prototype = shape.prototype;
  const layer = newLayer(shape, label(plan.name));
  const listed = lowered.members;
  for (let at = 0; at < listed.length; at += 3)
    if (!addMember(layer, listed[at] as string, listed[at + 1] as number, listed[at + 2])) return undefined;

  const start = newStart();
  const made = runFactory(layer, lowered, layer.key, start, answer);
  for (const name in made[0]) {
    if (!hasOwn(made[0], name)) continue;
    const member = layer.own.byName[name] || addMember(layer, name, PUBLIC | METHOD | COMPILED, undefined);
    if (!member) return undefined;
    installMethod(member, made[0][name] as Fn, prototype);
  }
  each(layer.members, (member) => {
    if (member.replaced) features.checks?.member(member);
    else if (!hasSymbols && member.flags & FIELD && !(member.flags & PUBLIC)) hideOnWrite(prototype, member.key);
  });
  features.checks?.completeClass(shape, plan.finish);

  const type = onlyValue(made[2] as Bag) as Constructor;
  start.init = shape.init = initialiserOf(made, layer.inherit);
  start.init.prototype = prototype;
  start.run = (findMember(shape, '__construct')?.value as Fn | undefined) || doNothing;
  hide(prototype, layer.key, true);
  becomeClass(type, shape, addChainMethods);
  if (!findMember(shape, '__self')) hide(prototype, '__self', type);
  relabel(type, 'name', plan.name || '');
  shape.isPlain = shape.isComplete = true;
  return Object.freeze(type);
}
