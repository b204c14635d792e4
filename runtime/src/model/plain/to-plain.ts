// Instances as the ordinary, untagged JSON of any API.
import { binaryText, builtInName, isBinaryName } from '../../codec/binary';
import { classOf, hasOnlyLanguageClasses, publicKeys, unwrap } from '../../codec/class-records';
import { addData } from '../../codec/data-keys';
import {
  convertsItself,
  type FieldFormat,
  type FieldFormats,
  type FieldType,
  formatsOf,
} from '../../codec/field-formats';
import { isCode, isError, isPlain, type Memory, newMemory } from '../../codec/inspect';
import { hasOwnJson, ownJson } from '../../codec/own-json';
import type { Path } from '../../codec/path';
import { converted, errorFields, storedFields } from '../../codec/stored-fields';
import { type Bag, type Constructor, each, isArray } from '../../engine';
import { MAX_DEPTH, refuseAt, refuseDepth, WRITING_REFUSALS } from '../refusals';
import { isoText } from './iso-date';

/** It may serve many calls, which then read each class's formats once. */
export interface PlainWriter {
  formats: Memory<FieldFormats>;
  /** Is asked about objects that are neither plain nor arrays, big integers, NaN and infinities. What it gives is stored. */
  keep?: (value: unknown) => unknown;
  /** Whether the root, and a field with a declared class, keep all fields even if they have `toJSON` without `fromJSON`. */
  storesWhole?: boolean;
}

/** A place, with the object that is being written there. */
type Place = (NonNullable<Path> & { parent: Place; holder: unknown }) | undefined;

function enter(parent: Place, key: string | number, holder: unknown): Place {
  const place = { parent, key, depth: parent ? parent.depth + 1 : 1, holder };
  if (place.depth > MAX_DEPTH) refuseDepth(place);
  return place;
}

function isLeaf(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || value === null;
}

function writeChild(
  value: unknown,
  type: FieldType | undefined,
  holder: unknown,
  parent: Place,
  key: string | number,
  writer: PlainWriter,
): unknown {
  return isLeaf(value) ? value : writeValue(value, type, enter(parent, key, holder), writer);
}

function writeList(
  items: unknown[],
  type: FieldType | undefined,
  holder: Bag,
  at: Place,
  writer: PlainWriter,
): unknown {
  const itemType = isArray(type) ? type[0] : undefined;
  const data: unknown[] = [];
  for (let index = 0; index < items.length; index++)
    data.push(writeChild(items[index], itemType, holder, at, index, writer) ?? null);
  return data;
}

function writeKeys(source: Bag, holder: Bag, at: Place, writer: PlainWriter): Bag {
  const data: Bag = {};
  for (let keys = publicKeys(source), index = 0; index < keys.length; index++) {
    const value = writeChild(source[keys[index]], undefined, holder, at, keys[index], writer);
    if (value !== undefined) addData(data, keys[index], value);
  }
  return data;
}

function writeFields(instance: Bag, fields: string[], formats: FieldFormats, at: Place, writer: PlainWriter): Bag {
  const data: Bag = {};
  each(storedFields(instance, instance, fields, formats), (stored) => {
    if (stored.isTaken) refuseAt(WRITING_REFUSALS, 'STORED_TWICE', at, stored.key);
    const given = converted(stored.holder[stored.at], stored.format);
    const value = writeChild(given, stored.format?.type, instance, at, stored.field, writer);
    if (value !== undefined) addData(data, stored.key, value);
  });
  return data;
}

function writeCollection(object: Bag, tag: string, at: Place, writer: PlainWriter): unknown {
  const items: unknown[] = [];
  const entries: Bag = {};
  (object as unknown as Map<unknown, unknown>).forEach((value, key) => {
    if (tag === 'Set') items.push(value);
    else if (typeof key === 'string') addData(entries, key, value);
    else refuseAt(WRITING_REFUSALS, 'NOT_STORABLE', at, 'a Map with a key that is no string');
  });
  return tag === 'Set' ? writeList(items, undefined, object, at, writer) : writeKeys(entries, object, at, writer);
}

function writeOwnJson(object: Bag, at: Place, writer: PlainWriter): unknown {
  const json = unwrap(ownJson(object, at?.key));
  if (typeof json !== 'object' || !json) return writeValue(json, undefined, at, writer);
  // As in JSON, the result's own `toJSON` has no say.
  return writeObject(json as Bag, undefined, false, at, writer, object);
}

function writeObject(
  object: Bag,
  declared: FieldType | undefined,
  mayConvert: boolean,
  at: Place,
  writer: PlainWriter,
  holder: Bag = object,
): unknown {
  const hasJson = mayConvert && hasOwnJson(object);
  if (isArray(object) && !hasJson) return writeList(object, declared, holder, at, writer);
  if (isPlain(object)) return hasJson ? writeOwnJson(object, at, writer) : writeKeys(object, holder, at, writer);
  const kept = writer.keep?.(object);
  if (kept !== undefined) return kept;

  const tag = hasOnlyLanguageClasses(object) ? 'Object' : builtInName(object);
  if (tag === 'Date') return isoText(object as unknown as Date);
  if (tag !== 'Object' && isBinaryName(tag)) return binaryText(object);
  const type = classOf(object) || (Object as unknown as Constructor);
  const formats = formatsOf(type, writer.formats);
  const prefersFields = formats.byField.names.length > 0 || (writer.storesWhole && (!at || !!declared));
  if (hasJson && (!prefersFields || convertsItself(type))) return writeOwnJson(object, at, writer);
  if (isError(object)) return writeFields(object, errorFields(object, ['name', 'message']), formats, at, writer);
  if (tag === 'Map' || tag === 'Set') return writeCollection(object, tag, at, writer);
  // The contents of a built-in or host object are not in its properties.
  if (tag !== 'Object' && !formats.byField.names.length)
    refuseAt(WRITING_REFUSALS, 'NOT_STORABLE', at, `an instance of ${type.name || tag}`);
  return writeFields(object, publicKeys(object), formats, at, writer);
}

/** Nothing, for what JSON leaves out. */
function writeValue(given: unknown, declared: FieldType | undefined, at: Place, writer: PlainWriter): unknown {
  if (typeof given === 'number') return given * 0 === 0 ? given : (writer.keep?.(given) ?? null);
  if (typeof given === 'bigint') return writer.keep?.(given) ?? String(given);
  if (isCode(given)) return undefined;
  if (given === undefined || isLeaf(given)) return given;
  const object = unwrap(given) as Bag;
  for (let above = at; above; above = above.parent)
    if (above.holder === object) refuseAt(WRITING_REFUSALS, 'CYCLE', at, ', which plain JSON cannot hold');
  return writeObject(object, declared, true, at, writer);
}

export function plainOf(value: unknown, writer: PlainWriter): unknown {
  return writeValue(value, undefined, undefined, writer);
}

/** A value as it would be stored in the field that has this format. */
export function plainField(value: unknown, format: FieldFormat | undefined, writer: PlainWriter): unknown {
  return writeValue(
    converted(value, format),
    format?.type,
    enter(undefined, format?.field ?? 'value', undefined),
    writer,
  );
}

export function toPlain(value: unknown): unknown {
  return plainOf(value, { formats: newMemory() });
}
