// Follows field names through `'static serialize'`, to the stored names and types.
import type { Place } from '../query/scope';
import { type Doc, isDate, isPlain, isPosition, own, put } from '../values/documents';
import type { Codec, FieldFormat, FieldType } from './codec';

function itemTypeOf(type: FieldType | undefined): FieldType | undefined {
  return Array.isArray(type) ? type[0] : type;
}

function formatsIn(codec: Codec, type: FieldType | undefined): FieldFormat[] {
  if (Array.isArray(type)) return formatsIn(codec, type[0]);
  return type ? codec.formatsOf(type) : [];
}

function asDate(codec: Codec, value: unknown): unknown {
  try {
    return isDate(value) ? value : codec.fromPlain(Date as FieldType, value);
  } catch {
    // It is refused when the record is loaded.
    return value;
  }
}

function valueWithDates(codec: Codec, value: unknown, type: FieldType | undefined): unknown {
  if (!type || value === undefined || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => valueWithDates(codec, item, itemTypeOf(type)));
  if (itemTypeOf(type) === (Date as FieldType)) return asDate(codec, value);
  return isPlain(value) ? withDates(codec, value, formatsIn(codec, type)) : value;
}

/** The record with a real date for the text or number in each field that is declared as one. */
export function withDates(codec: Codec, record: Doc, formats: FieldFormat[]): Doc {
  let result = record;
  for (const { key, type } of formats) {
    if (!type || key === undefined || !Object.hasOwn(record, key)) continue;
    if (result === record) result = { ...record };
    put(result, key, valueWithDates(codec, own(record, key), type));
  }
  return result;
}

/** An object literal that stands for an instance has the names of its fields, too. */
function encode(codec: Codec, value: unknown, format: FieldFormat | undefined): unknown {
  const type = format?.type;
  if (!format || !type || format.serialize) return codec.fieldToPlain(value, format);
  if (Array.isArray(value)) return value.map((item) => encode(codec, item, { ...format, type: itemTypeOf(type) }));
  if (!isPlain(value)) return codec.fieldToPlain(value, format);
  const stored: Doc = {};
  for (const [name, inner] of Object.entries(value)) {
    const innerFormat = formatsIn(codec, type).find(({ field }) => field === name);
    const key = innerFormat ? innerFormat.key : name;
    if (key !== undefined) put(stored, key, encode(codec, inner, innerFormat));
  }
  return stored;
}

/** `format` is that of the value here, and `inner` those of its fields. */
function placeOf(codec: Codec, path: string[], format: FieldFormat | undefined, inner: FieldFormat[]): Place {
  const type = format?.type;

  function encodeHere(value: unknown): unknown {
    const stored = encode(codec, value, format);
    return codec.holds === 'json' ? valueWithDates(codec, stored, type) : stored;
  }

  function stepTo(name: string): Place | undefined {
    if (isPosition(name) && format && Array.isArray(type)) {
      return placeOf(codec, [...path, name], { field: format.field, key: name, type: type[0] }, inner);
    }
    const next = inner.find(({ field }) => field === name);
    if (next && next.key === undefined) return undefined;
    return placeOf(codec, [...path, next?.key ?? name], next, formatsIn(codec, next?.type));
  }

  return {
    path,
    encode: encodeHere,

    find([first, ...rest]) {
      const next = stepTo(first);
      return rest.length ? next?.find(rest) : next;
    },

    encodeItem(value) {
      try {
        return encodeHere(value);
      } catch (error) {
        // The field's converter may take only a whole array.
        const items = format?.serialize && encodeHere([value]);
        if (Array.isArray(items) && items.length === 1) return items[0];
        throw error;
      }
    },

    check(stored) {
      if (type) codec.fromPlain(type, stored);
    },
  };
}

export function rootPlace(codec: Codec, formats: FieldFormat[]): Place {
  return placeOf(codec, [], undefined, formats);
}
