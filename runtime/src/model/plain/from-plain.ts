// Instances from ordinary, untagged JSON. Only `'static serialize'` chooses classes, and never the data.
import { blankError, seal } from '../../codec/blank';
import { classOf, isInterface, isTrait, unwrap } from '../../codec/class-records';
import { addData } from '../../codec/data-keys';
import { convertsItself, type FieldType, isFieldType } from '../../codec/field-formats';
import { isPlain, isRecord, kindOf, type Memory, newMemory, textOf } from '../../codec/inspect';
import { readJson } from '../../codec/json';
import { descend, type Path } from '../../codec/path';
import {
  blankTarget,
  findTarget,
  isPassedOver,
  NO_FIELD,
  newRestorer,
  type Restorer,
  setField,
  type Target,
  takesData,
} from '../../codec/restore';
import { callFromJson, deserialized } from '../../codec/user-code';
import { type Bag, type Constructor, each, type Fn, hasOwn, isArray, isFunction, isObject, tagOf } from '../../engine';
import { LIVE } from '../../engine/keys';
import { conceal } from '../../engine/objects';
import { refuse, show } from '../../refusals/refuse';
import { MAX_DEPTH, refuseAt, refuseDepth } from '../refusals';
import { cannotRevive, openBlank } from '../reviving';
import { type ValueType, valueTypeOf } from './plain-values';

const REFUSALS = {
  BAD_CLASSES: ['TypeError', 'fromPlain revives a class, or a list of one class, and not {0}'],
  MALFORMED: ['SyntaxError', 'The text given to fromPlain is not JSON: {1}'],
};

/** How the instances of one class are revived. */
interface Revival {
  valueType: ValueType | undefined;
  convertsItself: boolean;
  restorer: Restorer;
}

/** It may serve many calls, which then work each class out once. */
export interface PlainReader {
  revivals: Memory<Revival>;
  /** Whether a key that is named like a method or an accessor is passed over, and not refused. */
  skipsClashes?: boolean;
}

/** Where the data has no message, that of a class with a template follows the fields. */
function liveError(type: Constructor): Bag {
  const error = blankError(type);
  (error[LIVE] as Fn | undefined)?.();
  return error;
}

function revivalOf(type: Constructor, reader: PlainReader): Revival {
  let revival = reader.revivals.get(type);
  if (!revival) {
    const valueType = valueTypeOf(type);
    if (!isObject(type.prototype) || isInterface(type) || isTrait(type)) refuse(REFUSALS, 'BAD_CLASSES', type);
    const restorer = newRestorer(type);
    if (restorer.isError) restorer.makeBlank = () => liveError(type);
    revival = { valueType, convertsItself: convertsItself(type), restorer };
    reader.revivals.set(type, revival);
  }
  return revival;
}

/** The instance shares no plain object, array or date with the data. */
function copy(data: unknown, path: Path): unknown {
  if (path && path.depth > MAX_DEPTH) refuseDepth(path);
  if (typeof data !== 'object' || data === null) return data;
  if (isArray(data)) {
    const items: unknown[] = [];
    for (let at = 0; at < data.length; at++) items.push(copy(data[at], descend(path, at)));
    return items;
  }
  if (!isPlain(data as Bag)) return tagOf(data) === 'Date' ? new Date(Number(data)) : data;
  const object: Bag = {};
  for (const key in data) if (hasOwn(data, key)) addData(object, key, copy((data as Bag)[key], descend(path, key)));
  return object;
}

function readField(data: unknown, target: Target, parent: Path, reader: PlainReader): unknown {
  const format = target.format;
  if (!format && typeof data !== 'object') return data;
  const path = descend(parent, target.field);
  // With both, the type is that of what `serialize` gives.
  return deserialized(readValue(format?.type, data, path, reader), format, path, cannotRevive);
}

function isRestored(target: Target, data: Bag, path: Path, reader: PlainReader): boolean {
  if (isPassedOver(target, data)) return false;
  return takesData(target) || (!reader.skipsClashes && cannotRevive(descend(path, target.field), NO_FIELD));
}

function readInstance(type: Constructor, revival: Revival, data: Bag, path: Path, reader: PlainReader): Bag {
  const restorer = revival.restorer;
  const instance = openBlank(type, restorer, path);
  for (const key in data) {
    if (!hasOwn(data, key)) continue;
    if (restorer.isError && /^(name|message|stack|cause)$/.test(key)) {
      if (key !== 'name') conceal(instance, key, copy(data[key], descend(path, key)));
      continue;
    }
    const target = blankTarget(instance, key, restorer);
    if (isRestored(target, data, path, reader)) setField(instance, target, readField(data[key], target, path, reader));
  }
  if (restorer.hasReadonly) seal(instance, true);
  return instance;
}

function readBuiltIn(valueType: ValueType, data: unknown, path: Path): unknown {
  const copied = copy(data, path);
  let value: unknown;
  try {
    value = valueType.revive(copied);
  } catch {
    // The engine's message may quote the data.
  }
  return value ?? cannotRevive(path, `it must be ${valueType.expects}, and is ${kindOf(data)} that is not`);
}

function readValue(type: FieldType | undefined, data: unknown, path: Path, reader: PlainReader): unknown {
  if (!type || data === undefined || data === null) return copy(data, path);
  if (path && path.depth > MAX_DEPTH) refuseDepth(path);
  if (isArray(type)) {
    if (!isArray(data)) cannotRevive(path, `it must be an array, not ${kindOf(data)}`);
    const items: unknown[] = [];
    for (let at = 0; at < data.length; at++) items.push(readValue(type[0], data[at], descend(path, at), reader));
    return items;
  }
  const revival = revivalOf(type, reader);
  if (isRecord(data) && !isPlain(data) && data instanceof type) return copy(unwrap(data), path);
  if (revival.valueType) return readBuiltIn(revival.valueType, data, path);
  if (revival.convertsItself && !isConverting(type)) return readOwnJson(type, copy(data, path), path);
  if (!isRecord(data)) cannotRevive(path, `it must be an object for ${show(type)}, not ${kindOf(data)}`);
  return readInstance(type, revival, data, path, reader);
}

/** The class whose `fromJSON` is running, which may well call `fromPlain(this, data)`. */
let converting: Constructor | undefined;

/** Holds once, so that instances within go through `fromJSON` again. */
function isConverting(type: Constructor): boolean {
  if (converting !== type) return false;
  converting = undefined;
  return true;
}

function readOwnJson(type: Constructor, data: unknown, path: Path): unknown {
  const outer = converting;
  converting = type;
  try {
    return callFromJson(type, data, path, cannotRevive);
  } finally {
    converting = outer;
  }
}

export function instanceFrom(type: FieldType, data: unknown, reader: PlainReader): unknown {
  return readValue(type, data, undefined, reader);
}

/** Sets the fields that `data` has on an existing instance, readonly ones too: all of them or, if one is refused, none. */
export function assignPlain(given: unknown, data: Bag, reader: PlainReader): void {
  const instance = unwrap(given) as Bag;
  const restorer = revivalOf(classOf(instance) as Constructor, reader).restorer;
  const changes: [Target, unknown][] = [];
  for (const key in data) {
    const target = hasOwn(data, key) && findTarget(instance, key, restorer.formats);
    if (target && isRestored(target, data, undefined, reader))
      changes.push([target, readField(data[key], target, undefined, reader)]);
  }
  if (restorer.hasReadonly) seal(instance, false);
  each(changes, (change) => setField(instance, change[0], change[1]));
  if (restorer.hasReadonly) seal(instance, true);
}

function parsed(text: string): unknown {
  try {
    return readJson(text);
  } catch (reason) {
    return refuseAt(REFUSALS, 'MALFORMED', undefined, textOf(reason));
  }
}

export function fromPlain(type: unknown, given: unknown): unknown {
  if (!isFieldType(type)) refuse(REFUSALS, 'BAD_CLASSES', type);
  const data = typeof given === 'string' ? parsed(given) : given;
  if (data === undefined || data === null || isFunction(data)) cannotRevive(undefined, `it is ${kindOf(data)}`);
  return instanceFrom(type, data, { revivals: newMemory() });
}
