// Places declarations in a class's member tables. Nothing reaches the prototype until `install`.
import { each, type Fn, type Key } from '../engine';
import { INTERFACE, privateKey, protectedKey } from '../engine/keys';
import { lookUp, store } from '../engine/table';
import { label, reject } from '../reject';
import { checkArity, isComparable } from './arity';
import {
  ABSTRACT,
  ACCESS,
  BOUND,
  FIELD,
  FINAL,
  FOREIGN,
  METHOD,
  OVERRIDE,
  PRIVATE,
  PROTECTED,
  PUBLIC,
  STACKED,
  STATIC,
  VIRTUAL,
  WEAK,
} from './flags';
import type { Contract, Declaration, Definition, Layer, Member, Shape } from './model';
import { overriddenMethod } from './overridden';
import { checkReplacement, checkSameKind, warnNothingToOverride } from './overriding';
import { findMember, findStatic, newLayer } from './shape';

function keyFor(name: Key, flags: number): Key {
  if (flags & (PUBLIC | STATIC)) return name;
  return flags & PROTECTED ? protectedKey(name as string) : privateKey(name as string);
}

export function newMember(layer: Layer, declaration: Declaration): Member {
  const flags = declaration.flags;
  const value = declaration.value;
  return {
    name: declaration.name,
    flags,
    value,
    setter: declaration.setter,
    id: declaration.id,
    key: keyFor(declaration.name, flags),
    layer,
    arity: flags & METHOD && value && typeof value !== 'string' ? (value as Fn).length : 0,
    replaced: undefined,
    pinned: undefined,
    expose: undefined,
  };
}

function enter(member: Member, replaced: Member | undefined): void {
  const layer = member.layer;
  const shape = layer.shape;
  const flags = member.flags;
  member.replaced = replaced;
  layer.members.push(member);
  store(layer.own, member.name, member);
  if (flags & ABSTRACT) shape.unimplemented.push(member);
  // A trait's private names stay out of its host's table, where they could clash.
  if (!(flags & PRIVATE && layer.mixin)) store(flags & STATIC ? shape.statics : shape.members, member.name, member);
}

function supplies(trait: Definition | undefined, name: Key): boolean {
  let found = false;
  each(trait?.declarations || [], (declaration) => {
    if (declaration.name === name && declaration.flags & OVERRIDE && !(declaration.flags & ABSTRACT)) found = true;
  });
  return found;
}

/**
 * Asks for a method, on behalf of an interface or a trait. One that is already there meets the demand.
 * `trait` is the trait whose interface asks.
 */
function demand(member: Member, present: Member | undefined, isInterface: boolean, trait?: Definition): void {
  if (present) {
    checkSameKind(member, present);
    if (!(present.flags & ABSTRACT)) {
      const owner = label(member.layer.shape.name);
      if (isInterface && !trait && !(present.flags & PUBLIC)) reject('MUST_BE_PUBLIC', owner, member.name);
      if (isComparable(present) && !supplies(trait, member.name)) checkArity(present, member.arity, owner);
    } else if (isInterface || member.arity > present.arity) {
      if ((present.flags & ACCESS) < (member.flags & ACCESS)) member.key = present.key;
      member.flags = (present.flags & ~ACCESS) | (member.key === member.name ? PUBLIC : PROTECTED);
      enter(member, present);
    }
    if (!isInterface) store(member.layer.own, member.name, member);
  } else enter(member, undefined);
}

function findReplaced(layer: Layer, member: Member): Member | undefined {
  const shape = layer.shape;
  const name = member.name;
  if (member.flags & STATIC) return lookUp(shape.statics, name) || visibleToChild(findStatic(shape.parent, name));
  return member.flags & PRIVATE && layer.mixin ? lookUp(layer.own, name) : findMember(shape, name);
}

function visibleToChild(member: Member | undefined): Member | undefined {
  return member && !(member.flags & PRIVATE) ? member : undefined;
}

export function declare(layer: Layer, declaration: Declaration): void {
  const member = newMember(layer, declaration);
  const flags = member.flags;
  const replaced = overriddenMethod(member, findReplaced(layer, member));
  const isErrorConstructor = member.name === '__construct' && layer.shape.base?.isError;

  if (flags & ABSTRACT && layer.mixin) {
    demand(member, replaced, false);
    return;
  }
  if (flags & FIELD && replaced?.layer.isForeign) {
    // A field may take the name of a plain base's method or accessor. A hidden one stands beside it.
    enter(member, flags & PUBLIC ? replaced : undefined);
    return;
  }
  if (replaced) {
    const was = replaced.flags;
    // Existing code that became a trait has no keywords.
    if (flags & FOREIGN && !(was & ABSTRACT)) member.flags |= OVERRIDE;
    if (flags & WEAK && flags & was & METHOD && !(was & ABSTRACT)) {
      // A trait still reaches the method that won.
      if (!lookUp(layer.own, member.name)) store(layer.own, member.name, member);
      return;
    }
    if (!(flags & STATIC)) checkReplacement(member, replaced);
    else if (was & FINAL) reject('FINAL_MEMBER', layer.owner, member.name);
    if (was & PRIVATE) member.key = replaced.key;
    member.flags |= was & BOUND;
  } else if (flags & OVERRIDE && !(flags & (FIELD | STACKED)) && !isErrorConstructor) warnNothingToOverride(member);
  enter(member, replaced);

  if (layer.mixin && (member.flags & (METHOD | VIRTUAL | PRIVATE | BOUND)) === METHOD) {
    member.pinned = newMember(layer, declaration);
    member.pinned.key = privateKey(String(member.name));
    member.pinned.expose = () => member.value as Fn;
  }
}

/** Adds the interfaces' methods as abstract ones. Gives the layer that holds them. */
export function declareInterfaces(shape: Shape, interfaces: unknown[], trait?: Definition): Layer {
  const layer = newLayer(shape, label(shape.name));
  each(interfaces, (type) => {
    const contract = (type as Record<Key, Contract>)[INTERFACE];
    shape.types = shape.types.concat(contract.lineage);
    each(contract.methods, (method) => {
      const member = newMember(layer, method);
      demand(member, (member.flags & STATIC ? findStatic : findMember)(shape, member.name), true, trait);
    });
  });
  return layer;
}
