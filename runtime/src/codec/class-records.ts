// All that the codec, the models and the error toolkit read from the language's records. blank.ts does the writing.
import {
  type Bag,
  type Constructor,
  getPrototype,
  hasDescriptors,
  hasOwn,
  isFunction,
  isObject,
  type Key,
} from '../engine';
import { INTERFACE, SHAPE, STAGE, TRAIT } from '../engine/keys';
import { lookUp } from '../engine/table';
import { FIELD, PRIVATE, PUBLIC } from '../kernel/flags';
import type { Contract, Member, Shape } from '../kernel/records';
import { findMember, lastLayer, ownShape, shapeOf } from '../kernel/shape';

export { isA, isInterface, isTrait } from '../features/type-tests/type-tests';
export { ownShape, unwrap } from '../kernel/shape';

/** Whether the function is a class, a `use` stage, an interface or a trait. */
export function isLanguageType(fn: object): boolean {
  return SHAPE in fn || STAGE in fn || INTERFACE in fn || TRAIT in fn;
}

export function isLanguageInstance(object: Bag): boolean {
  return !!shapeOf(object);
}

/** Whether the language made every class above the object. */
export function hasOnlyLanguageClasses(object: Bag): boolean {
  const shape = shapeOf(object);
  return !!shape && !shape.base;
}

export function interfaceName(type: unknown): string | undefined {
  return ((type as Bag)[INTERFACE] as Contract).name;
}

/** The class of an object. Data may have a `constructor` key of its own, so this asks the prototype. */
export function classOf(object: Bag): Constructor | undefined {
  const type = (hasDescriptors ? getPrototype(object) : object)?.constructor;
  return isFunction(type) ? (type as Constructor) : undefined;
}

export function parentClass(type: Constructor): Constructor | undefined {
  const parent = ownShape(type)?.parent;
  if (parent) return parent.type || parent.base?.type;
  const above = hasDescriptors && isObject(type.prototype) && classOf(type.prototype);
  return above && above !== type ? above : undefined;
}

/** The name in the class's definition. `Base.use(Trait)` has none: under its base's name it would lose the trait. */
export function declaredName(type: Constructor): string | undefined {
  const shape = ownShape(type);
  if (!shape) return type.name;
  const isBare = shape.types.length > 0 && !lastLayer(shape).members.length;
  return isBare && shape.name === shape.parent?.name ? undefined : shape.name;
}

function isRoot(type: unknown): boolean {
  return type === Object || type === Error;
}

/** The class and its ancestors, from the root down, without Object and Error. */
export function lineageOf(type: Constructor): Constructor[] {
  const lineage: Constructor[] = [];
  for (let at: Constructor | undefined = type; at && !isRoot(at); at = parentClass(at)) lineage.push(at);
  return lineage.reverse();
}

/** What this very class declares as the static `name`. */
export function ownStatic(type: Constructor, name: string): unknown {
  const shape = ownShape(type);
  const member = shape && lookUp(shape.statics, name);
  if (member && member.flags & FIELD) return member.value;
  return (shape ? member : hasOwn(type, name)) ? (type as unknown as Bag)[name] : undefined;
}

/** How messages name a member that the language hands to a wrapper. */
export function memberTitle(member: unknown): string {
  return `${(member as Member).layer.owner}.${String((member as Member).name)}`;
}

/** Whether the name is that of a private or protected member of the object's class. */
export function isHidden(object: Bag, name: string): boolean {
  const member = findMember(shapeOf(object), name);
  return !!member && !(member.flags & PUBLIC);
}

/** Where instances keep a private or protected field. */
export interface Slot {
  key: Key;
  /** On ES3 a trait keeps its private fields on an object apart, which the instance has under this key. */
  holderKey: Key | undefined;
}

function findTraitMember(shape: Shape | undefined, name: string): Member | undefined {
  for (let at = shape; at; at = at.parent) {
    for (let index = at.layers.length - 1; index >= 0; index--) {
      const member = lookUp(at.layers[index].own, name);
      if (member && member.flags & PRIVATE) return member;
    }
  }
  return undefined;
}

/** The slot of the field that `type` has under that name, if the field is hidden. */
export function findSlot(type: Constructor, name: string): Slot | undefined {
  const shape = shapeOf(type.prototype);
  const member = findMember(shape, name) || findTraitMember(shape, name);
  if (!member || (member.flags & (FIELD | PUBLIC)) !== FIELD) return undefined;
  return { key: member.key, holderKey: member.layer.detached ? member.layer.key : undefined };
}

export function holderOf(instance: Bag, slot: Slot): Bag {
  return slot.holderKey ? (instance[slot.holderKey] as Bag) : instance;
}

/** Whether the key is one that the runtime keeps its records under, on engines without symbols. */
export function isRecordKey(key: string): boolean {
  return /^(__(inst|super|self|trace)$|classwright\.\d)| 0\.\d{6}/.test(key);
}

function isPublicData(shape: Shape, key: string): boolean {
  const member = findMember(shape, key);
  if (hasDescriptors) return !member || !!(member.flags & PUBLIC);
  // On ES3 an instance lists its hidden members, its bound methods and the runtime's records too.
  return member ? (member.flags & (FIELD | PUBLIC)) === (FIELD | PUBLIC) : !isRecordKey(key) && !/^_[^_]/.test(key);
}

/** The keys of an object's own public data. */
export function publicKeys(object: Bag): string[] {
  const shape = shapeOf(object);
  if (!shape && hasDescriptors) return Object.keys(object);
  const keys: string[] = [];
  for (const key in object) if (hasOwn(object, key) && (!shape || isPublicData(shape, key))) keys.push(key);
  return keys;
}
