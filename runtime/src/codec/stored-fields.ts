// Which of an instance's fields are stored, and under what keys.
import { type Bag, each } from '../engine';
import { lookUp } from '../engine/table';
import { holderOf } from './class-records';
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

/** Visits those of `fields`, the properties of `source`, that are not left out, then the instance's named hidden ones. */
export function eachStoredField(
  instance: Bag,
  source: Bag,
  fields: string[],
  formats: FieldFormats,
  visit: (stored: StoredField) => void,
): void {
  const hasFormats = formats.byField.names.length > 0;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index];
    const format = hasFormats ? lookUp(formats.byField, field) : undefined;
    const key = format ? format.key : field;
    const isTaken = hasFormats && !format && !!lookUp(formats.byKey, field);
    if (key !== undefined && !format?.slot) visit({ field, key, holder: source, at: field, format, isTaken });
  }
  each(formats.byKey.names as string[], (key) => {
    const format = formats.byKey.byName[key];
    const slot = format.slot;
    if (slot)
      visit({ field: format.field, key, holder: holderOf(instance, slot), at: slot.key, format, isTaken: false });
  });
}

/** The value as the field's `serialize` converts it. */
export function converted(value: unknown, format: FieldFormat | undefined): unknown {
  return format?.serialize && value !== undefined && value !== null ? format.serialize(value) : value;
}
