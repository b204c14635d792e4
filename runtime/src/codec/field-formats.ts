// Reads `'static serialize'`.
import { type Bag, type Constructor, each, type Fn, isArray, isFunction, keysOf } from '../engine';
import { lookUp, newTable, store, type Table } from '../engine/table';
import { refuse } from '../refusals/refuse';
import { findSlot, lineageOf, ownStatic, type Slot } from './class-records';
import { isRecord, type Memory } from './inspect';

const REFUSALS = { BAD_SERIALIZE: ['TypeError', "In the 'static serialize' of {0}, {1} must be {2}"] };

/** What `fromPlain` revives: `Date` or a class, or a list of one for an array of them. */
export type FieldType = Constructor | FieldType[];

export interface FieldFormat {
  field: string;
  /** Nothing, for a field that is left out. */
  key: string | undefined;
  /** Where the field is, if it is hidden. */
  slot?: Slot;
  type?: FieldType;
  serialize?: Fn;
  deserialize?: Fn;
}

export interface FieldFormats {
  byField: Table<FieldFormat>;
  byKey: Table<FieldFormat>;
}

export function isFieldType(value: unknown): value is FieldType {
  return isArray(value) ? value.length === 1 && value[0] !== value && isFieldType(value[0]) : isFunction(value);
}

function isOption(name: unknown, value: unknown): boolean {
  if (name === 'key') return typeof value === 'string';
  return name === 'type' ? isFieldType(value) : (name === 'serialize' || name === 'deserialize') && isFunction(value);
}

/** Nothing, if the entry is no format. */
function readFormat(field: string, entry: unknown): FieldFormat | undefined {
  if (entry === false || entry === null) return { field, key: undefined };
  if (entry === true) return { field, key: field };
  if (typeof entry === 'string') return { field, key: entry };
  if (isFieldType(entry)) return { field, key: field, type: entry };
  if (!isRecord(entry)) return undefined;
  let isValid = true;
  each(keysOf(entry), (name) => (isValid &&= isOption(name, entry[name])));
  const given = entry as Partial<FieldFormat>;
  const key = given.key ?? field;
  return isValid
    ? { field, key, type: given.type, serialize: given.serialize, deserialize: given.deserialize }
    : undefined;
}

function newFormats(): FieldFormats {
  return { byField: newTable(), byKey: newTable() };
}

export const NO_FORMATS: FieldFormats = /* @__PURE__ */ newFormats();

/** The formats that a class and its ancestors declare. */
export function readFormats(type: Constructor): FieldFormats {
  let formats = NO_FORMATS;
  const wrong = (what: string, expected: string): never => refuse(REFUSALS, 'BAD_SERIALIZE', type, what, expected);
  each(lineageOf(type), (owner) => {
    const declared = ownStatic(owner, 'serialize');
    // A class may well have a static method of this name.
    if (declared === undefined || isFunction(declared)) return;
    if (formats === NO_FORMATS) formats = newFormats();
    each(keysOf(isRecord(declared) ? declared : wrong('the value', 'an object of formats by field')), (name) => {
      const field = String(name);
      const format =
        readFormat(field, (declared as Bag)[name]) ||
        wrong(`'${field}'`, 'a key, true, false, a class, [Class], or { key, type, serialize, deserialize }');
      format.slot = findSlot(type, field);
      store(formats.byField, name, format);
    });
  });
  if (formats === NO_FORMATS) return formats;
  each(formats.byField.names, (field) => {
    const format = formats.byField.byName[field];
    if (format.key === undefined) return;
    if (lookUp(formats.byKey, format.key)) wrong(`the key '${format.key}'`, 'used only once');
    store(formats.byKey, format.key, format);
  });
  return formats;
}

/** `known` spares reading them for each instance. */
export function formatsOf(type: Constructor, known: Memory<FieldFormats>): FieldFormats {
  let formats = known.get(type);
  if (!formats) {
    formats = readFormats(type);
    known.set(type, formats);
  }
  return formats;
}

/** Whether the class turns its instances into data, and back, by itself. */
export function convertsItself(type: Constructor): boolean {
  return isFunction((type as unknown as Bag).fromJSON) && isFunction((type.prototype as Bag).toJSON);
}
