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
import { features, label, need, type Provided, provide } from '../features';
import { ACCESS, COMPILED, FIELD, FINAL, KIND, METHOD, OVERRIDE, PRIVATE, PUBLIC, VIRTUAL } from '../flags';
import { LINK_CALL, LINK_DEFAULT, LINK_PARENT, LINK_SUPER } from '../format';
import { startClass } from '../prototype';
import type { AddChainMethods, Layer, Member, Outlined, Plan, Shape } from '../records';
import { newLayer, ownShape } from '../shape';
import { hideOnWrite, keyFor } from '../slot-keys';
import { accessTo, defaultCopier, initialiserOf, newStart, onlyValue, runFactory } from './factory';

/** The flags that change nothing about how a member is installed. */
const PLAIN = ACCESS | VIRTUAL | OVERRIDE | FINAL | FIELD | METHOD | COMPILED;

/** As `findMember`, but quicker to start: these tables have no prototype to guard against. */
function nearest(shape: Shape | undefined, name: string): Member | undefined {
  return shape && (shape.members.byName[name] || nearest(shape.parent, name));
}

/** Gives the member, unless it or what it replaces takes more than this file does. */
function addMember(layer: Layer, name: string, given: number, value?: unknown): Member | undefined {
  const parent = layer.shape.parent;
  const isField = !(given & KIND);
  const flags = isField ? given | FIELD : given;
  const key = keyFor(name, flags);
  const replaced = nearest(parent, name);
  const isPlain = isField
    ? given && !(given & ~ACCESS) && !isFunction(value) && name !== '__construct'
    : !(flags & ~PLAIN) && name !== '__toString';
  const replacesItsLike = replaced
    ? replaced.key === key &&
      (replaced.flags & (KIND | ~PLAIN)) === (flags & KIND) &&
      (isField || (parent as Shape).prototype[key] === replaced.value)
    : !(flags & OVERRIDE);
  if (!isPlain || !replacesItsLike) return undefined;

  const member: Member = { name, flags, value, key, layer, arity: 0, replaced };
  layer.members.push(member);
  layer.own.names.push(name);
  layer.own.byName[name] = member;
  return member;
}

function answer(layer: Layer, kind: unknown, name: string): unknown {
  const member = nearest(layer.shape, name) as Member;
  if (kind === LINK_SUPER) return member.replaced?.value;
  if (kind === LINK_DEFAULT) return defaultCopier(member);
  if (kind === LINK_PARENT) return need('views', layer.owner).parentReader(layer, name);
  const isInReach = member && (member.layer === layer || !(member.flags & PRIVATE));
  const access = accessTo(layer, name, kind === LINK_CALL, isInReach ? member : undefined);
  return access.isCall ? access : access.key;
}

function installMethod(member: Member, fn: Fn, prototype: Bag): void {
  relabel(fn, 'name', member.name);
  member.value = fn;
  member.arity = fn.length;
  hide(prototype, member.key, fn);
  if (member.replaced) hide(fn, SUPER, member.replaced.value);
}

/** Gives nothing if the class is not plain, and then has changed nothing that anyone can see. */
export function definePlain(
  lowered: Outlined,
  plan: Plan,
  addChainMethods: AddChainMethods,
  given: Provided,
): Constructor | undefined {
  provide(given);
  const parent = ownShape(plan.base);
  const isOddPlan = plan.finish !== 'concrete' || plan.interfaces || plan.uses;
  if (!hasDescriptors || isOddPlan || (plan.base && !parent?.isPlain)) return undefined;
  const shape = startClass(plan.name || undefined, parent);
  const prototype = shape.prototype;
  const layer = newLayer(shape, label(plan.name));
  // The class's members are those of its one layer.
  shape.members = layer.own;
  const listed = lowered.members;
  for (let at = 0; at < listed.length; at += 3)
    if (!addMember(layer, listed[at] as string, listed[at + 1] as number, listed[at + 2])) return undefined;

  const start = newStart();
  const made = runFactory(layer, lowered, layer.key, start, answer);
  for (const name in made[0]) {
    if (!hasOwn(made[0], name)) continue;
    const member = layer.own.byName[name] || addMember(layer, name, PUBLIC | METHOD | COMPILED);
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
  start.run = (nearest(shape, '__construct')?.value as Fn | undefined) || doNothing;
  hide(prototype, layer.key, true);
  becomeClass(type, shape, addChainMethods);
  if (!nearest(shape, '__self')) hide(prototype, '__self', type);
  relabel(type, 'name', plan.name || '');
  shape.isPlain = shape.isComplete = true;
  return Object.freeze(type);
}
