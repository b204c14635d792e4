// Rebuilds one error from its stored form, without its constructor.
import { type Bag, type Constructor, create, each, type Fn, hasDescriptors, hasOwn, isArray } from '../engine';
import { LIVE } from '../engine/keys';
import { conceal } from '../engine/objects';
import { blankError, hasReadonlyFields, seal } from './blank';
import { addData, defineData, escapeKey, unescapeKey } from './data-keys';
import { convertsItself, type FieldFormats } from './field-formats';
import { isError, isPlaceholder, read, textOf } from './inspect';
import { SETTINGS, TEMPLATE } from './keys';
import { hasOwnJson } from './own-json';
import { descend, type Path } from './path';
import { type Entry, enter, type Reading, readChild } from './read';
import { findTarget, isPassedOver, NO_FIELD, setField, type Target } from './restore';
import { callFromJson, deserialized } from './user-code';

interface Field {
  target: Target;
  value: unknown;
}

/** A DOMException keeps its name, message and code where only its constructor can put them. */
function newBlank(type: Constructor, data: Bag): Bag {
  const isDom = typeof DOMException === 'function' && create(type.prototype) instanceof DOMException;
  if (!isDom) return blankError(type);
  const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
  return blankError(type, new DOMException(text(data.message), text(data.name)) as unknown as Bag);
}

function unlistedOf(data: Bag, path: Path, reading: Reading): Bag {
  const unlisted: Bag = {};
  const keys = data.$unlisted ?? [];
  if (!isArray(keys)) return reading.dialect.malformed(descend(path, '$unlisted'), 'something other than a list');
  each(keys, (key) => typeof key === 'string' && defineData(unlisted, key, true));
  return unlisted;
}

function readFields(error: Bag, data: Bag, formats: FieldFormats, path: Path, reading: Reading): Field[] {
  const dialect = reading.dialect;
  const fields: Field[] = [];
  for (const stored in data) {
    if (!hasOwn(data, stored) || stored === 'name') continue;
    const key = unescapeKey(stored);
    if (key === undefined) {
      // A log or a database may add keys of its own to what `serializeError` gave.
      if (dialect.isExact && !/^\$(class|error|unlisted|given|template|fromJSON)$/.test(stored))
        dialect.malformed(descend(path, stored), 'an unknown tag');
      continue;
    }
    const target = findTarget(error, key, formats, key === 'message' || key === 'stack');
    // The first `serializeError` stored a property that was named like a hidden member. It stays apart from the member.
    if (target.occupant === 'hidden' && hasDescriptors && !dialect.isExact) target.occupant = 'definable';
    if (isPassedOver(target, data, escapeKey)) continue;
    const step = dialect.isExact ? target.field : stored;
    const value = readChild(data[stored], path, step, reading);
    const format = !dialect.isExact && isPlaceholder(value) ? undefined : target.format;
    fields.push({ target, value: deserialized(value, format, descend(path, step), dialect.cannotRevive) });
  }
  return fields;
}

function isText(field: Field): boolean {
  return field.target.field === 'message' || field.target.field === 'stack';
}

function setFields(error: Bag, fields: Field[], unlisted: Bag, path: Path, reading: Reading): void {
  const computed: Field[] = [];
  const define = (field: Field): void =>
    (hasOwn(unlisted, field.target.field) ? conceal : defineData)(error, field.target.field, field.value);
  each(fields, (field) => {
    const target = field.target;
    const occupant = target.occupant;
    if (isText(field) || target.field === 'name') return;
    if (reading.dialect.isExact && (occupant === 'code' || (occupant === 'accessor' && !hasOwnJson(error))))
      reading.dialect.cannotRevive(descend(path, target.field), NO_FIELD);
    const isUnlisted = hasOwn(unlisted, target.field);
    if (occupant === 'accessor' || (isUnlisted && !hasOwn(error, target.field) && occupant === 'assignable'))
      computed.push(field);
    else if (occupant === 'assignable' || occupant === 'slot') setField(error, target, field.value);
    else if (occupant !== 'code') define(field);
  });
  // What the class gives by itself, once the other fields are set, is left to it.
  each(computed, (field) => {
    if (!(field.target.field in error) || read(error, field.target.field) !== field.value) define(field);
  });
}

/** Makes the message follow the fields again, unless it then comes out differently. */
function restoreLive(error: Bag, data: Bag, message: unknown, stack: unknown): void {
  if (error[LIVE]) (error[LIVE] as Fn)();
  else error.template = data.$template;
  // On an engine without accessors nothing has become live.
  const trace = (error.__trace || {}) as Bag;
  if (typeof data.$template === 'string') conceal(error, TEMPLATE, data.$template);
  trace.given = typeof data.$given === 'string' ? data.$given : undefined;
  trace.skipsTemplate = read(error, 'message') !== message;
  if (read(error, 'message') !== message) conceal(error, 'message', message);
  try {
    error.stack = stack;
  } catch {
    // A function under `lines` needs something that was not carried.
    conceal(error, 'stack', stack);
  }
}

/** Runs once the fields are set, since a live message reads them. */
function setTexts(error: Bag, data: Bag, fields: Field[]): void {
  const texts: Bag = { message: '' };
  each(fields, (field) => isText(field) && addData(texts, field.target.field, field.value));
  if (data.name !== undefined && read(error, 'name') !== data.name) conceal(error, 'name', textOf(data.name));
  if (error[LIVE] || (error[SETTINGS] && typeof data.$template === 'string'))
    restoreLive(error, data, texts.message, texts.stack);
  else {
    conceal(error, 'message', texts.message);
    conceal(error, 'stack', texts.stack);
  }
}

/** The class's `fromJSON` is given what its `toJSON` gave. Name, message, stack and cause are then put right. */
function madeByClass(type: Constructor, data: Bag, fields: Field[], unlisted: Bag, path: Path, reading: Reading): Bag {
  const json: Bag = { name: data.name };
  each(fields, (field) => addData(json, field.target.field, field.value));
  const error = callFromJson(type, json, path, reading.dialect.cannotRevive);
  if (!isError(error)) return reading.dialect.cannotRevive(path, 'its fromJSON gave no error');
  if (hasDescriptors && !Object.isExtensible(error)) return error;
  if (hasOwn(json, 'cause')) (hasOwn(unlisted, 'cause') ? conceal : defineData)(error, 'cause', json.cause);
  setTexts(error, data, fields);
  return error;
}

export function readError(
  type: Constructor,
  data: Bag,
  formats: FieldFormats,
  path: Path,
  reading: Reading,
  entry: Entry | undefined,
): Bag {
  const unlisted = unlistedOf(data, path, reading);
  const error = newBlank(type, data);
  if (data.$fromJSON === true && convertsItself(type))
    return enter(
      entry,
      madeByClass(type, data, readFields(error, data, formats, path, reading), unlisted, path, reading),
    );

  enter(entry, error);
  const fields = readFields(error, data, formats, path, reading);
  setFields(error, fields, unlisted, path, reading);
  setTexts(error, data, fields);
  if (hasReadonlyFields(type)) seal(error, true);
  return error;
}
