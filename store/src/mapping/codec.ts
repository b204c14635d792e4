// All that the stores take from the runtime beyond its public entries: `toPlain` and `fromPlain` with their settings.

import { convertsItself, type FieldFormat, type FieldType, formatsOf } from '../../../runtime/src/codec/field-formats';
import { newMemory } from '../../../runtime/src/codec/inspect';
import type { Constructor } from '../../../runtime/src/engine';
import { assignPlain, instanceFrom, type PlainReader } from '../../../runtime/src/model/plain/from-plain';
import { type PlainWriter, plainField, plainOf } from '../../../runtime/src/model/plain/to-plain';
import type { Table } from '../back-ends/table';
import { refuse } from '../refuse';
import { bsonTypeOf, copy, type Doc, isBytes, isDate, isObject, isRegExp } from '../values/documents';

export { classOf, declaredName, unwrap } from '../../../runtime/src/codec/class-records';
export type { Constructor, FieldFormat, FieldType };
export { convertsItself };

/** What a back end holds as it is, where `toPlain` would give text or `null`. */
function kept(value: unknown, holds: Table['holds']): unknown {
  // A back end that holds JSON refuses NaN when it is written, and a filter may still use Infinity.
  if (typeof value === 'number') return value;
  if (!isObject(value)) return undefined;
  if (isDate(value) && Number.isNaN(value.getTime())) refuse('NOT_STORABLE', 'a date', 'it is invalid');
  if (holds === 'json') return undefined;
  if (isDate(value) || isBytes(value)) return copy(value);
  return holds === 'bson' && (bsonTypeOf(value) || isRegExp(value)) ? value : undefined;
}

export class Codec {
  /** Set once the back end is open. */
  holds: Table['holds'] = 'json';
  private readonly writer: PlainWriter = {
    formats: newMemory(),
    storesWhole: true,
    keep: (value) => kept(value, this.holds),
  };
  private readonly reader: PlainReader = { revivals: newMemory(), skipsClashes: true };
  private readonly formats = new Map<Constructor, FieldFormat[]>();

  /** The entries of the class's `'static serialize'`. They say nothing of the record of a class that converts itself. */
  formatsOf(type: Constructor): FieldFormat[] {
    let formats = this.formats.get(type);
    if (!formats) {
      const { names, byName } = formatsOf(type, this.writer.formats).byField;
      formats = convertsItself(type) ? [] : names.map((name) => byName[name]);
      this.formats.set(type, formats);
    }
    return formats;
  }

  toPlain(instance: object): unknown {
    return plainOf(instance, this.writer);
  }

  fieldToPlain(value: unknown, format: FieldFormat | undefined): unknown {
    return plainField(value, format, this.writer);
  }

  fromPlain(type: FieldType, data: unknown): unknown {
    return instanceFrom(type, data, this.reader);
  }

  assign(instance: object, data: Doc): void {
    assignPlain(instance, data, this.reader);
  }
}
