// Makes an instance for stored fields, without running its constructor.

import { textOf } from '../../codec/inspect';
import type { Path } from '../../codec/path';
import { type Bag, type Constructor, create, each, hasOwn, hasSymbols, hide, isFunction } from '../../engine';
import { SEALED } from '../../engine/keys';
import { lookUp } from '../../engine/table';
import { defineData } from '../../error-toolkit/serialize/format';
import { extensionsOf, findProperty } from '../../extend/present';
import { hasPrivateFields } from '../../language/copy';
import { FIELD, READONLY } from '../../language/flags';
import { constructBase } from '../../language/foreign-base';
import { shapeOf } from '../../language/shape';
import { isHidden, isRecordKey } from '../public-keys';
import { refuseAt } from '../refuse';
import { ownShape } from '../statics';

/** Opens or closes the readonly fields. */
export function seal(instance: Bag, isSealed: boolean): void {
  if (shapeOf(instance)?.hasReadonly) hide(instance, SEALED, isSealed);
}

function construct(type: Constructor): Bag {
  const shape = shapeOf(type.prototype);
  const base = shape?.base;
  // Only a native constructor can create #private fields, or set up the classes of ours that it hides.
  const needsNative = hasPrivateFields(type.prototype as Bag) || !!shapeOf(base?.type.prototype);
  if (needsNative && !ownShape(type)) return new (type as unknown as new () => Bag)();
  const blank = create(type.prototype);
  const instance = needsNative && base ? constructBase(base, blank, [], false) : blank;
  if (shape) {
    shape.init.call(instance);
    each(shape.setups, (setUp) => setUp.call(instance));
  }
  return instance;
}

/** An instance with its fields' defaults, its bound methods and its traits set up. */
export function blankInstance(type: Constructor, name: string, path: Path): Bag {
  if (ownShape(type)?.unimplemented.length) refuseAt('CANNOT_REVIVE', path, `${name} is abstract`);
  let instance: Bag;
  try {
    instance = construct(type);
  } catch (reason) {
    refuseAt('CANNOT_REVIVE', path, `setting up a blank ${name} threw ${textOf(reason)}`);
  }
  seal(instance, false);
  return instance;
}

/** Stored data never takes the place of a method, an accessor or a record of the runtime, and never runs a setter. */
export function setField(instance: Bag, field: string, value: unknown, path: Path): void {
  if (isHidden(instance, field)) return;
  const found = findProperty(instance, field);
  const isAdded = ((lookUp(extensionsOf(instance), field)?.flags || 0) & (FIELD | READONLY)) === FIELD;
  const isReadonly = !!found?.set && hasOwn(instance, field) && !!shapeOf(instance)?.hasReadonly;
  const isCode = found && (found.get || found.set || isFunction(found.value) || found.writable === false);
  if (isReadonly) instance[field] = value;
  else if ((isCode && !isAdded) || field === '__proto__' || (!hasSymbols && isRecordKey(field)))
    refuseAt('CANNOT_REVIVE', path, 'the class has something other than a field under that name');
  else defineData(instance, field, value);
}
