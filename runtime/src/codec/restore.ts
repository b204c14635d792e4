// Puts stored fields on an instance. Data never replaces a method or a record of the runtime, and never runs a setter.
import { type Bag, type Constructor, hasOwn } from '../engine';
import { lookUp } from '../engine/table';
import { hasReadonlyFields, isErrorPrototype, type Occupant, occupantOf } from './blank';
import { holderOf } from './class-records';
import { defineData } from './data-keys';
import { type FieldFormat, type FieldFormats, NO_FORMATS, readFormats } from './field-formats';
import { type Memory, newMemory } from './inspect';

/** Where the value of a stored key goes. */
export interface Target {
  field: string;
  format: FieldFormat | undefined;
  occupant: Occupant | 'slot' | 'left out';
  /** The key under which a renamed field is stored now, if this is the field's own name, as older data has it. */
  newerKey: string | undefined;
}

/** What is worked out once for all instances of a class. */
export interface Restorer {
  formats: FieldFormats;
  isError: boolean;
  hasReadonly: boolean;
  targets: Memory<Target, string>;
  targetCount: number;
  makeBlank?: () => Bag;
}

export const NO_FIELD = 'the class has something other than a field under that name';

/** Data that is keyed by ids has no end of keys. */
const MAX_TARGETS = 1000;

export function newRestorer(type: Constructor): Restorer {
  return {
    formats: readFormats(type),
    isError: isErrorPrototype(type.prototype),
    hasReadonly: hasReadonlyFields(type),
    targets: newMemory(),
    targetCount: 0,
    makeBlank: undefined,
  };
}

export function restorerOf(type: Constructor, known: Memory<Restorer>): Restorer {
  let restorer = known.get(type);
  if (!restorer) {
    restorer = newRestorer(type);
    known.set(type, restorer);
  }
  return restorer;
}

/** Asks the instance itself, which may have gained properties since it was made, unless the key `isKnown` to be free. */
export function findTarget(instance: Bag, key: string, formats: FieldFormats, isKnown?: boolean): Target {
  const format = formats === NO_FORMATS ? undefined : lookUp(formats.byKey, key) || lookUp(formats.byField, key);
  const field = format ? format.field : key;
  const isLeftOut = format && format.key === undefined;
  const occupant = isLeftOut
    ? 'left out'
    : format?.slot
      ? 'slot'
      : isKnown && !format
        ? 'definable'
        : occupantOf(instance, field);
  return { field, format, occupant, newerKey: format?.key === key ? undefined : format?.key };
}

/** The same for a blank instance, all of which are alike. */
export function blankTarget(instance: Bag, key: string, restorer: Restorer): Target {
  let target = restorer.targets.get(key);
  if (!target) {
    target = findTarget(instance, key, restorer.formats);
    if (restorer.targetCount++ < MAX_TARGETS) restorer.targets.set(key, target);
  }
  return target;
}

/** Whether the key has no say: its field is not stored, or `data` also has it under its present key. */
export function isPassedOver(target: Target, data: Bag, storedKey?: (key: string) => string): boolean {
  const newerKey = target.newerKey;
  if (target.occupant === 'left out' || target.occupant === 'hidden') return true;
  return newerKey !== undefined && hasOwn(data, storedKey ? storedKey(newerKey) : newerKey);
}

export function takesData(target: Target): boolean {
  return target.occupant !== 'accessor' && target.occupant !== 'code';
}

export function setField(instance: Bag, target: Target, value: unknown): void {
  const slot = target.format?.slot;
  if (target.occupant === 'assignable') instance[target.field] = value;
  else if (slot) holderOf(instance, slot)[slot.key] = value;
  else defineData(instance, target.field, value);
}
