// Describes what a target already has as a base class, so that the language's rules and `__super` apply to it.
import {
  type Bag,
  describe,
  each,
  type Fn,
  getPrototype,
  hasDescriptors,
  hasOwn,
  isFunction,
  type Key,
} from '../engine';
import { sharedKey } from '../engine/keys';
import { lookUp, newTable, store, type Table } from '../engine/table';
import { newMember } from '../features/members/declare';
import { onInstance } from '../features/views/on-instance';
import {
  ABSTRACT,
  ACCESS,
  ACCESSOR,
  BOUND,
  FIELD,
  FINAL,
  FOREIGN,
  KIND,
  METHOD,
  OVERRIDE,
  PRIVATE,
  PROTECTED,
  PUBLIC,
} from '../kernel/flags';
import type { Declaration, Layer, Member, Shape } from '../kernel/records';
import { eachShape, findMember, newLayer, newShape, shapeOf } from '../kernel/shape';
import { type Extension, putValue, type Target } from './target';

/** On an extended object: the members that extensions gave it, for later ones to build on. */
const EXTENSIONS: Key = /* @__PURE__ */ sharedKey('extensions');

export function extensionsOf(holder: Bag): Table<Extension> {
  return (holder[EXTENSIONS] as Table<Extension> | undefined) || newTable();
}

export function recordExtensions(target: Target, members: Member[]): void {
  // A copy, as the table may be inherited.
  const earlier = extensionsOf(target.holder);
  const table = newTable<Extension>();
  each(earlier.names, (name) => store(table, name, earlier.byName[name]));
  each(members, (member) => {
    if (!(member.flags & PRIVATE)) store(table, member.name, member);
  });
  putValue(target, EXTENSIONS, table);
}

/** The Classwright class that an object or a prototype belongs to. */
export function classShapeOf(holder: unknown): Shape | undefined {
  return isFunction(holder) ? undefined : shapeOf(holder);
}

export function findProperty(holder: Bag, key: Key): PropertyDescriptor | undefined {
  if (!(key in holder)) return undefined;
  let at = holder;
  while (hasDescriptors && !hasOwn(at, key) && getPrototype(at)) at = getPrototype(at);
  return describe(at, key);
}

/** The member of that name in the holder's class. Private ones count only where they are plain properties. */
export function classMember(holder: Bag, name: Key): Member | undefined {
  const member = findMember(classShapeOf(holder), name);
  return member && !(member.flags & (hasDescriptors ? PRIVATE | FOREIGN : FOREIGN)) ? member : undefined;
}

/** The declaration nearest to the holder, whether a class or an extension made it. */
function declaredMember(holder: Bag, name: Key): Extension | undefined {
  const inClass = classMember(holder, name);
  const extension = lookUp(extensionsOf(holder), name);
  if (!inClass || !extension) return inClass || extension;
  const isOverridden = Object.prototype.isPrototypeOf.call(
    extension.layer.shape.prototype,
    inClass.layer.shape.prototype,
  );
  return isOverridden ? inClass : extension;
}

/** The holder's member as it is now: anything may have replaced a declared one since. */
function presentMember(layer: Layer, holder: Bag, name: Key): Member | undefined {
  const declared = declaredMember(holder, name);
  const was = declared ? declared.flags : PUBLIC;
  if (was & (FIELD | ABSTRACT | PRIVATE)) return declared;
  const found = findProperty(holder, declared?.methodKey || declared?.key || name);
  if (!found) return undefined;

  const kind = found.get || found.set ? ACCESSOR : isFunction(found.value) ? METHOD : FIELD;
  // A class decides what may be overridden. Anything else is as open as a plain prototype, unless it is final.
  const isClassOwn = was & kind && !!declared?.layer.shape.type;
  const callable = (fn: unknown): unknown => (isClassOwn && fn ? onInstance(fn as Fn) : fn);
  const member: Extension = newMember(layer, {
    name,
    flags: isClassOwn ? was : (was & (ACCESS | FINAL | (kind === METHOD ? BOUND : 0))) | kind | FOREIGN,
    value: callable(found.get || found.value),
    setter: callable(found.set) as Fn | undefined,
  });
  if (declared && was & KIND & kind) {
    member.arity = declared.arity;
    member.methodKey = declared.methodKey;
  }
  return member;
}

/** Whether a declaration is about the holder's property of the same name, or is new beside it. */
function meetsProperty(target: Target, declaration: Declaration, isDetached: boolean): boolean {
  const flags = declaration.flags;
  const name = declaration.name;
  if (flags & (OVERRIDE | ABSTRACT)) return true;
  if (flags & PRIVATE) return !hasDescriptors && !isDetached;
  // As in a class, `toString` and its like need no `override`, and neither do statics.
  if (target.kind === 'statics') return !!((declaredMember(target.holder, name)?.flags || 0) & FINAL);
  return !(name in Object.prototype) || !!declaredMember(target.holder, name);
}

/** A base with the holder's protected members, and those public ones that `declarations` may refer to. */
export function presentShape(target: Target, declarations: Declaration[], isDetached: boolean): Shape {
  const holder = target.holder;
  const shape = newShape(undefined, undefined, holder);
  const layer = newLayer(shape, target.name);
  const adopt = (name: Key): void => {
    const member = presentMember(layer, holder, name);
    if (member) store(shape.members, name, member);
  };
  const adoptProtected = (name: Key): void => {
    if ((declaredMember(holder, name)?.flags || 0) & PROTECTED) adopt(name);
  };
  each(extensionsOf(holder).names, adoptProtected);
  eachShape(classShapeOf(holder), (at) => each(at.members.names, adoptProtected));
  each(declarations, (declaration) => meetsProperty(target, declaration, isDetached) && adopt(declaration.name));
  return shape;
}
