import { type Memory, newMemory, textOf } from '../../codec/inspect';
import { readJson } from '../../codec/json';
import { descend, type Path } from '../../codec/path';
import { type Bag, type Constructor, each, hasOwn, isArray, isFunction, isObject, keysOf } from '../../engine';
import { conceal } from '../../engine/objects';
import { lookUp, newTable, store, type Table } from '../../engine/table';
import { builtIn } from '../../error-toolkit/serialize/classes';
import { defineData, UNLISTED, unescapeKey } from '../../error-toolkit/serialize/format';
import { blankError, finishError } from '../../error-toolkit/serialize/revive';
import { isErrorPrototype } from '../../language/foreign-base';
import { isInterface, isTrait } from '../../language/reflection';
import { checkDepth, refuse, refuseAt } from '../refuse';
import { hasType, kindOf } from '../rule-kinds';
import { type FieldFormats, formatsOf } from './field-formats';
import { FORMAT_VERSION, storedName } from './format';
import { blankInstance, seal, setField } from './revive';

interface Reading {
  classes: Table<Constructor>;
  formats: Memory<FieldFormats>;
  shared: unknown[];
  /** What each shared value has become. */
  revived: { isOpen: boolean; value?: unknown }[];
}

function malformed(path: Path, found: string): never {
  return refuseAt('MALFORMED', path, found);
}

/** Visits the user's keys. `tags` matches the keys of the format that may stand beside them. */
function eachKey(data: Bag, tags: RegExp | undefined, path: Path, visit: (key: string, stored: unknown) => void): void {
  for (const stored in data) {
    if (!hasOwn(data, stored)) continue;
    const key = unescapeKey(stored);
    if (key !== undefined) visit(key, data[stored]);
    else if (!tags?.test(stored)) malformed(descend(path, stored), 'an unknown tag');
  }
}

function readList(data: unknown[], path: Path, reading: Reading): unknown[] {
  const items: unknown[] = [];
  for (let at = 0; at < data.length; at++) items.push(readValue(data[at], descend(path, at), reading));
  return items;
}

function readPlain(object: Bag, data: Bag, path: Path, reading: Reading): Bag {
  eachKey(data, undefined, path, (key, stored) =>
    defineData(object, key, readValue(stored, descend(path, key), reading)),
  );
  return object;
}

function readFields(
  type: Constructor,
  data: Bag,
  path: Path,
  reading: Reading,
  set: (field: string, value: unknown, path: Path) => void,
): void {
  const formats = formatsOf(type, reading.formats);
  eachKey(data, /^\$(class|error|unlisted|given|template)$/, path, (key, stored) => {
    // A renamed field is also found under its own name, as text from before the renaming has it.
    const format = lookUp(formats.byKey, key) || lookUp(formats.byField, key);
    if (format && format.key === undefined) return;
    const field = format ? format.field : key;
    const place = descend(path, field);
    const value = readValue(stored, place, reading);
    set(field, format?.deserialize && value !== undefined && value !== null ? format.deserialize(value) : value, place);
  });
}

function readError(type: Constructor, data: Bag, path: Path, reading: Reading): Bag {
  const error = blankError(type);
  const texts: Bag = { message: '' };
  readFields(type, data, path, reading, (field, value, place) => {
    if (field === 'message' || field === 'stack') texts[field] = value;
    else if (field !== 'name') setField(error, field, value, place);
  });
  const unlisted = isArray(data.$unlisted) ? data.$unlisted : [];
  each(UNLISTED, (key) =>
    each(unlisted, (name) => name === key && hasOwn(error, key) && conceal(error, key, error[key])),
  );
  finishError(error, data, texts.message, texts.stack);
  return error;
}

function readInstance(data: Bag, path: Path, reading: Reading): Bag {
  const name = data.$class;
  if (typeof name !== 'string') malformed(path, `${kindOf(name)} for the name of a class`);
  const type = lookUp(reading.classes, name) || (builtIn(name) as Constructor | undefined);
  if (!type) refuseAt('UNLISTED_CLASS', path, name.slice(0, 100));
  if (isErrorPrototype(type.prototype)) return readError(type, data, path, reading);

  const instance = blankInstance(type, name, path);
  readFields(type, data, path, reading, (field, value, place) => setField(instance, field, value, place));
  seal(instance, true);
  return instance;
}

function readShared(index: unknown, path: Path, reading: Reading): unknown {
  const data = typeof index === 'number' ? reading.shared[index] : undefined;
  if (!isObject(data) || data.$type === 'ref') malformed(path, 'a reference to nothing');
  let revived = reading.revived[index as number];
  if (revived?.isOpen) refuseAt('CYCLE', path);
  if (!revived) {
    revived = reading.revived[index as number] = { isOpen: true };
    revived.value = readValue(data, path, reading);
    revived.isOpen = false;
  }
  return revived.value;
}

function readCollection(type: 'Map' | 'Set', data: unknown[], path: Path, reading: Reading): unknown {
  if (typeof Map !== 'function') refuseAt('CANNOT_REVIVE', path, `this engine has no ${type}`);
  const collection = type === 'Map' ? new Map() : new Set();
  each(readList(data, path, reading), (item) => {
    if (collection instanceof Set) collection.add(item);
    else if (isArray(item) && item.length === 2) collection.set(item[0], item[1]);
    else malformed(path, 'an entry of a Map that is no pair');
  });
  return collection;
}

function readRegExp(text: string, path: Path): RegExp {
  const end = text.lastIndexOf('/');
  try {
    return new RegExp(text.slice(1, end), text.slice(end + 1));
  } catch {
    return refuseAt('CANNOT_REVIVE', path, 'this engine does not accept the pattern');
  }
}

function readTagged(data: Bag, path: Path, reading: Reading): unknown {
  const type = data.$type;
  const value = data.value;
  const text = typeof value === 'string' ? value : '';
  eachKey(data, /^\$type$/, path, (key) => key === 'value' || malformed(descend(path, key), 'data beside a $type'));
  if (type === 'undefined') return undefined;
  if (type === 'ref') return readShared(value, path, reading);
  // MuJS reads this text as NaN.
  if (type === 'number' && text === '-0') return -0;
  if (type === 'number' && /^(NaN|-?Infinity)$/.test(text)) return Number(text);
  if (type === 'bigint' && /^-?\d+$/.test(text))
    return typeof BigInt === 'function' ? BigInt(text) : refuseAt('CANNOT_REVIVE', path, 'this engine has no BigInt');
  if (type === 'Date' && (value === null || typeof value === 'number')) return new Date(value ?? NaN);
  if (type === 'RegExp' && /^\/[\s\S]*\/[a-z]*$/.test(text)) return readRegExp(text, path);
  if ((type === 'Map' || type === 'Set') && isArray(value)) return readCollection(type, value, path, reading);
  if (type === 'dictionary' && hasType(value, 'object'))
    return readPlain(Object.create ? Object.create(null) : {}, value as Bag, path, reading);
  return malformed(path, 'an unknown or incomplete $type');
}

function readValue(data: unknown, path: Path, reading: Reading): unknown {
  checkDepth(path);
  if (!isObject(data)) return data;
  if (isArray(data)) return readList(data, path, reading);
  if (hasOwn(data, '$class')) return readInstance(data, path, reading);
  return hasOwn(data, '$type') ? readTagged(data, path, reading) : readPlain({}, data, path, reading);
}

function readClasses(classes: unknown): Table<Constructor> {
  const table = newTable<Constructor>();
  function add(type: unknown, alias?: string): void {
    if (!isFunction(type) || !isObject(type.prototype) || isInterface(type) || isTrait(type))
      refuse('BAD_CLASSES', type);
    const name = alias ?? (storedName(type as Constructor) || refuse('BAD_CLASSES', 'a class without a name'));
    if ((lookUp(table, name) || type) !== type) refuse('BAD_CLASSES', `two classes named ${name}`);
    store(table, name, type as Constructor);
  }
  if (isArray(classes)) each(classes, (type) => add(type));
  else if (hasType(classes, 'object'))
    each(keysOf(classes as Bag), (name) => add((classes as Bag)[name], String(name)));
  else if (classes !== undefined) refuse('BAD_CLASSES', classes);
  return table;
}

function readDocument(text: unknown): Bag {
  if (typeof text !== 'string') malformed(undefined, `${kindOf(text)} for a string`);
  let document: unknown;
  try {
    document = readJson(text);
  } catch (reason) {
    malformed(undefined, `invalid JSON (${textOf(reason)})`);
  }
  const version = isObject(document) ? document.classwright : undefined;
  if (typeof version === 'number' && version > FORMAT_VERSION) refuse('NEWER_DATA', version, FORMAT_VERSION);
  if (version !== FORMAT_VERSION) malformed(undefined, 'no known format version');
  if (!hasOwn(document, 'value')) malformed(undefined, 'no value');
  return document as Bag;
}

export function parse(text: unknown, classes?: unknown): unknown {
  const table = readClasses(classes);
  const document = readDocument(text);
  const shared = isArray(document.shared) ? document.shared : [];
  return readValue(document.value, undefined, { classes: table, formats: newMemory(), shared, revived: [] });
}
