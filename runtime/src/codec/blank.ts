// Makes instances for stored fields, without their constructors, and tells which of their names may take data.
import {
  type Bag,
  type Constructor,
  create,
  describe,
  each,
  type Fn,
  getPrototype,
  hasDescriptors,
  hasOwn,
  hasProxy,
  hasSymbols,
  hide,
  isFunction,
} from '../engine';
import { SEALED, sharedKey } from '../engine/keys';
import { inherits, reparent } from '../engine/objects';
import { lookUp, type Table } from '../engine/table';
import { constructBase } from '../features/bases/run-base';
import { hasPrivateFields } from '../features/defaults/copy';
import { FIELD, READONLY } from '../kernel/flags';
import type { Member } from '../kernel/records';
import { shapeOf } from '../kernel/shape';
import { withoutStack } from '../stack/capture';
import { isHidden, isRecordKey, ownShape } from './class-records';

export { isErrorPrototype } from '../features/bases/foreign-shape';

export function isAbstract(type: Constructor): boolean {
  return !!ownShape(type)?.unimplemented.length;
}

export function hasReadonlyFields(type: Constructor): boolean {
  return !!shapeOf(type.prototype)?.hasReadonly;
}

/** Opens or closes the readonly fields. */
export function seal(instance: Bag, isSealed: boolean): void {
  hide(instance, SEALED, isSealed);
}

let privateFields: WeakMap<object, boolean> | undefined;

/** The answer takes a search of the class's text, so it is kept. */
function needsConstructor(prototype: Bag): boolean {
  if (!hasProxy) return hasPrivateFields(prototype);
  privateFields ||= new WeakMap();
  if (!privateFields.has(prototype)) privateFields.set(prototype, hasPrivateFields(prototype));
  return !!privateFields.get(prototype);
}

/** Gives a function that makes an instance with its fields' defaults, its bound methods and its traits set up. */
export function blankMaker(type: Constructor): () => Bag {
  const shape = shapeOf(type.prototype);
  const base = shape?.base;
  // Only a native constructor can create #private fields, or set up the classes of ours that it hides.
  const needsNative = needsConstructor(type.prototype as Bag) || !!shapeOf(base?.type.prototype);
  if (needsNative && !ownShape(type)) return () => new (type as unknown as new () => Bag)();
  return () => {
    const blank = create(type.prototype);
    const instance = needsNative && base ? constructBase(base, blank, [], false) : blank;
    if (shape) {
      shape.init.call(instance);
      if (shape.setups.length) each(shape.setups, (setUp) => setUp.call(instance));
    }
    return instance;
  };
}

/** A real error of the class, with its fields' defaults. `real` is one that a built-in constructor has made for it. */
export function blankError(type: Constructor, real: Bag = withoutStack(Error as Fn)): Bag {
  const prototype = type.prototype;
  reparent(real, prototype);
  const error = inherits(real, prototype) ? real : create(prototype);
  shapeOf(error)?.init.call(error);
  return error;
}

/**
 * What an instance has under a name: nothing that an assignment would disturb; a field that has to be redefined; a
 * hidden member; an accessor or a constant; or a method or a record of the runtime.
 */
export type Occupant = 'assignable' | 'definable' | 'hidden' | 'accessor' | 'code';

function findProperty(holder: Bag, key: string): PropertyDescriptor | undefined {
  let at = holder;
  while (hasDescriptors && !hasOwn(at, key) && getPrototype(at)) at = getPrototype(at);
  return describe(at, key);
}

/** `extend` gives a class a field by way of an accessor on its prototype. */
function isAddedField(instance: Bag, name: string): boolean {
  const extensions = instance[sharedKey('extensions')] as Table<Member> | undefined;
  return (((extensions && lookUp(extensions, name)?.flags) || 0) & (FIELD | READONLY)) === FIELD;
}

export function occupantOf(instance: Bag, name: string): Occupant {
  if (isHidden(instance, name)) return 'hidden';
  if (name === '__proto__' || name === '__trace' || (!hasSymbols && isRecordKey(name))) return 'code';
  const found = name in instance && findProperty(instance, name);
  if (!found) return 'assignable';
  const isOwn = hasOwn(instance, name);
  // A readonly field is an accessor.
  if (found.set && isOwn && shapeOf(instance)?.hasReadonly) return 'assignable';
  if (isAddedField(instance, name)) return 'definable';
  if (isFunction(found.value)) return 'code';
  if (found.get || found.set || found.writable === false) return 'accessor';
  return isOwn && found.enumerable === false ? 'definable' : 'assignable';
}
