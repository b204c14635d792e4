import { isError, type Memory, newMemory } from '../../codec/inspect';
import { writeJson } from '../../codec/json';
import { descend, type Path } from '../../codec/path';
import {
  type Bag,
  type Constructor,
  each,
  getPrototype,
  hasDescriptors,
  hasOwn,
  isArray,
  isFunction,
  isObject,
  tagOf,
} from '../../engine';
import { lookUp, newTable, store, type Table } from '../../engine/table';
import { escapeKey } from '../../error-toolkit/serialize/format';
import { errorRecord, tagged, writePrimitive } from '../../error-toolkit/serialize/serialize';
import { shapeOf, unwrap } from '../../language/shape';
import { isPublicData, publicKeys } from '../public-keys';
import { checkDepth, refuseAt } from '../refuse';
import { hasType } from '../rule-kinds';
import { classOf, parentClass } from '../statics';
import { type FieldFormats, formatsOf } from './field-formats';
import { FORMAT_VERSION, storedName } from './format';

/** Where an object's data went. It moves to the shared list when the object turns up again. */
interface Written {
  holder: Bag;
  key: string | number;
  isOpen: boolean;
  reference?: Bag;
}

interface Writing {
  written: Memory<Written>;
  shared: unknown[];
  formats: Memory<FieldFormats>;
  classes: Table<Constructor>;
}

function writeList(items: unknown[], path: Path, writing: Writing): unknown[] {
  const data: unknown[] = [];
  for (let at = 0; at < items.length; at++) writeInto(data, at, items[at], descend(path, at), writing);
  return data;
}

function writePlain(object: Bag, path: Path, writing: Writing): Bag {
  const data: Bag = {};
  each(publicKeys(object), (key) => writeInto(data, escapeKey(key), object[key], descend(path, key), writing));
  return data;
}

function writeField(data: Bag, instance: Bag, field: string, path: Path, writing: Writing): void {
  const formats = formatsOf(classOf(instance) as Constructor, writing.formats);
  const format = lookUp(formats.byField, field);
  const key = format ? format.key : field;
  if (key === undefined || !isPublicData(instance, field)) return;
  if (!format && lookUp(formats.byKey, key)) refuseAt('STORED_TWICE', path, key);
  const value = instance[field];
  const isConverted = format?.serialize && value !== undefined && value !== null;
  writeInto(data, escapeKey(key), isConverted ? format.serialize?.(value) : value, descend(path, field), writing);
}

function writeInstance(instance: Bag, type: Constructor | undefined, path: Path, writing: Writing): Bag {
  if (!type || (hasDescriptors && type.prototype !== getPrototype(instance)))
    refuseAt('NOT_STORABLE', path, 'an object that inherits from another');
  const name = storedName(type) || refuseAt('NOT_STORABLE', path, 'an instance of a class without a name');
  const shape = shapeOf(instance);
  // The contents of a built-in or host object are not in its properties.
  if (tagOf(instance) !== 'Object' && !(shape && !shape.base)) refuseAt('NOT_STORABLE', path, `an instance of ${name}`);
  if ((lookUp(writing.classes, name) || type) !== type) refuseAt('NOT_STORABLE', path, `a second class named ${name}`);
  store(writing.classes, name, type);

  const data: Bag = { $class: name };
  each(publicKeys(instance), (field) => writeField(data, instance, field, path, writing));
  return data;
}

function writeBuiltIn(object: Bag, tag: string, path: Path, writing: Writing): unknown {
  const keys = publicKeys(object);
  // An array's other keys come after its indexes.
  const last = keys[keys.length - 1];
  if (last !== undefined && !(isArray(object) && /^\d+$/.test(last)))
    refuseAt('NOT_STORABLE', descend(path, last), `a property of this ${tag}`);

  if (isArray(object)) return writeList(object, path, writing);
  if (tag === 'Date') return tagged(tag, hasType(object, 'date') ? Number(object) : null);
  if (tag === 'RegExp') return tagged(tag, String(object));
  const items: unknown[] = [];
  (object as unknown as Map<unknown, unknown>).forEach((value, key) => {
    items.push(tag === 'Map' ? [key, value] : value);
  });
  return tagged(tag, writeList(items, path, writing));
}

function isPlain(object: Bag, type: Constructor | undefined): boolean {
  if (!hasDescriptors) return !type || (type as unknown) === Object;
  // This also knows the plain objects of other realms.
  const prototype = getPrototype(object);
  return !getPrototype(prototype) && hasOwn(prototype, 'hasOwnProperty');
}

function writeObject(object: Bag, path: Path, writing: Writing): unknown {
  if (isError(object)) return errorRecord(object, (data, field) => writeField(data, object, field, path, writing));
  if (hasDescriptors && !getPrototype(object)) return tagged('dictionary', writePlain(object, path, writing));
  const tag = tagOf(object);
  const type = classOf(object);
  const parent = type && parentClass(type);
  const isSubclass = shapeOf(object) || (parent && parentClass(parent));
  if (/^(Array|Date|RegExp|Map|Set)$/.test(tag) && !isSubclass) return writeBuiltIn(object, tag, path, writing);
  if (tag === 'Object' && isPlain(object, type)) return writePlain(object, path, writing);
  return writeInstance(object, type, path, writing);
}

function referenceTo(written: Written, writing: Writing): Bag {
  if (!written.reference) {
    written.reference = tagged('ref', writing.shared.push(written.holder[written.key]) - 1);
    written.holder[written.key] = written.reference;
  }
  return written.reference;
}

function writeInto(into: Bag | unknown[], key: string | number, given: unknown, path: Path, writing: Writing): void {
  const holder = into as Bag;
  const value = unwrap(given);
  checkDepth(path);
  // Some old engines call a RegExp a function.
  if ((isFunction(value) && tagOf(value) !== 'RegExp') || typeof value === 'symbol')
    refuseAt('NOT_STORABLE', path, `a ${typeof value}`);
  if (!isObject(value)) {
    holder[key] = writePrimitive(value);
    return;
  }
  const earlier = writing.written.get(value);
  if (earlier?.isOpen) refuseAt('CYCLE', path);
  if (earlier) holder[key] = referenceTo(earlier, writing);
  else {
    const written: Written = { holder, key, isOpen: true };
    writing.written.set(value, written);
    holder[key] = writeObject(value, path, writing);
    written.isOpen = false;
  }
}

export function stringify(value: unknown): string {
  const writing: Writing = { written: newMemory(), shared: [], formats: newMemory(), classes: newTable() };
  const document: Bag = { classwright: FORMAT_VERSION };
  writeInto(document, 'value', value, undefined, writing);
  if (writing.shared.length) document.shared = writing.shared;
  return writeJson(document);
}
