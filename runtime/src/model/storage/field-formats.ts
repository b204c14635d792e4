// Reads `'static serialize'`.

import type { Memory } from '../../codec/inspect';
import { type Bag, type Constructor, each, type Fn, isFunction, keysOf } from '../../engine';
import { lookUp, newTable, store, type Table } from '../../engine/table';
import { refuse } from '../refuse';
import { hasType } from '../rule-kinds';
import { declaredStatics } from '../statics';

export interface FieldFormat {
  field: string;
  /** Nothing, for a field that is left out. */
  key: string | undefined;
  serialize?: Fn;
  deserialize?: Fn;
}

export interface FieldFormats {
  byField: Table<FieldFormat>;
  byKey: Table<FieldFormat>;
}

function readFormat(type: Constructor, field: string, entry: unknown): FieldFormat {
  if (entry === false || entry === null) return { field, key: undefined };
  if (typeof entry === 'string') return { field, key: entry };
  const wrong = (): never =>
    refuse('BAD_SERIALIZE', type, `'${field}'`, 'a key, false, or { key, serialize, deserialize }');
  if (!hasType(entry, 'object')) wrong();
  const options = entry as Bag;
  each(keysOf(options), (name) => {
    const isConverter = (name === 'serialize' || name === 'deserialize') && isFunction(options[name]);
    if (!isConverter && !(name === 'key' && typeof options.key === 'string')) wrong();
  });
  return {
    field,
    key: (options.key as string | undefined) ?? field,
    serialize: options.serialize as Fn | undefined,
    deserialize: options.deserialize as Fn | undefined,
  };
}

function readFormats(type: Constructor): FieldFormats {
  const formats: FieldFormats = { byField: newTable(), byKey: newTable() };
  each(declaredStatics(type, 'serialize'), (declared) => {
    // A class may well have a static method of this name.
    if (isFunction(declared)) return;
    if (!hasType(declared, 'object')) refuse('BAD_SERIALIZE', type, 'the value', 'an object of formats by field');
    each(keysOf(declared as Bag), (field) => {
      store(formats.byField, field, readFormat(type, String(field), (declared as Bag)[field]));
    });
  });
  each(formats.byField.names, (field) => {
    const format = formats.byField.byName[field];
    if (format.key === undefined) return;
    if (lookUp(formats.byKey, format.key)) refuse('BAD_SERIALIZE', type, `the key '${format.key}'`, 'used only once');
    store(formats.byKey, format.key, format);
  });
  return formats;
}

/** The formats that a class and its ancestors declare. `known` spares reading them for each instance. */
export function formatsOf(type: Constructor, known: Memory<FieldFormats>): FieldFormats {
  let formats = known.get(type);
  if (!formats) {
    formats = readFormats(type);
    known.set(type, formats);
  }
  return formats;
}
