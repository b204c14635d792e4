// Which of an instance's fields are stored, and under what keys.
import { type Bag, hasDescriptors } from '../engine';
import { lookUp } from '../engine/table';
import { holderOf, publicKeys } from './class-records';
import type { FieldFormat, FieldFormats } from './field-formats';

export interface StoredField {
  field: string;
  key: string;
  /** The object and the property that hold the value. */
  holder: Bag;
  at: keyof Bag;
  format: FieldFormat | undefined;
  /** Whether `'static serialize'` gives this key to another field. */
  isTaken: boolean;
}

/** Those of `fields`, the properties of `source`, that are not left out, and then the instance's named hidden ones. */
export function storedFields(instance: Bag, source: Bag, fields: string[], formats: FieldFormats): StoredField[] {
  const list: StoredField[] = [];
  const hasFormats = formats.byField.names.length > 0;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index];
    const format = hasFormats ? lookUp(formats.byField, field) : undefined;
    const key = format ? format.key : field;
    const isTaken = hasFormats && !format && !!lookUp(formats.byKey, field);
    if (key !== undefined && !format?.slot) list.push({ field, key, holder: source, at: field, format, isTaken });
  }
  for (let keys = formats.byKey.names as string[], index = 0; index < keys.length; index++) {
    const key = keys[index];
    const format = formats.byKey.byName[key];
    const slot = format.slot;
    if (slot)
      list.push({ field: format.field, key, holder: holderOf(instance, slot), at: slot.key, format, isTaken: false });
  }
  return list;
}

/** Adds the keys of an error's fields to `fields`. */
export function errorFields(source: Bag, fields: string[] = []): string[] {
  for (let keys = publicKeys(source), at = 0; at < keys.length; at++) {
    const key = keys[at];
    // On ES3 private members and the runtime's own records are listed too.
    const isInternal = !hasDescriptors && /^_|^classwright\.| /.test(key);
    if (!isInternal && key !== 'name' && key !== 'message' && key !== 'stack') fields.push(key);
  }
  return fields;
}

/** The value as the field's `serialize` converts it. */
export function converted(value: unknown, format: FieldFormat | undefined): unknown {
  return format?.serialize && value !== undefined && value !== null ? format.serialize(value) : value;
}

/** Whether the field is stored otherwise than under its name and as it is. */
export function isReshaped(format: FieldFormat | undefined): boolean {
  return !!format && (format.key !== format.field || !!(format.slot || format.serialize || format.deserialize));
}
