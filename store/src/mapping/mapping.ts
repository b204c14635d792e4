// Turns the instances of a store's classes into records, and back.
import type { Place } from '../query/scope';
import { damaged, failure, messageOf, quoted, refuse } from '../refuse';
import { copy, type Doc, isBytes, isDate, isObject, isPlain, own, put, someLeaf } from '../values/documents';
import { isSame } from '../values/order';
import { Codec, type Constructor, classOf, convertsItself, declaredName, unwrap } from './codec';
import { rootPlace, withDates } from './fields';

/** The field of a record that names its subclass. */
export const CLASS = '_class';

/** A list, or an object by stored name. */
export type Subclasses = Constructor[] | Record<string, Constructor>;

function namedSubclasses(base: Constructor, subclasses: Subclasses): [string, Constructor][] {
  const wrong = (expected: string): never => refuse('BAD_OPTION', 'The option subclasses of store()', expected);
  const isList = Array.isArray(subclasses);
  const named = Object.entries(subclasses).map(([key, type]): [string, Constructor] => {
    if (type !== base && !(type?.prototype instanceof base)) wrong(`classes that extend ${base.name}`);
    return [(isList ? declaredName(type) : key) || wrong('classes with names, or an object of classes by name'), type];
  });
  if (new Map(named).size < new Map(named.map(([, type]) => [type, 0])).size) wrong('classes with different names');
  return named;
}

export class Mapping {
  readonly codec = new Codec();
  readonly root: Place;
  private readonly classes: Map<unknown, Constructor>;
  private readonly names = new Map<unknown, string | undefined>();

  constructor(
    readonly base: Constructor,
    subclasses: Subclasses = [],
  ) {
    const named = namedSubclasses(base, subclasses);
    this.classes = new Map([[declaredName(base), base], ...named]);
    // A class that was renamed is listed under each name that it has had, and is stored under the last.
    for (const [name, type] of named) this.names.set(type, name);
    this.names.set(base, undefined);
    const added = named.flatMap(([, type]) => this.codec.formatsOf(type)).filter(({ key }) => key !== undefined);
    this.root = rootPlace(this.codec, [...this.codec.formatsOf(base), ...added]);
  }

  isInstance(value: unknown): value is object {
    return isObject(value) && unwrap(value) instanceof this.base;
  }

  /** Throws unless the store may hold the value. */
  checkClass(value: unknown): void {
    const type = isObject(value) ? classOf(unwrap(value) as Doc) : undefined;
    if (this.names.has(type)) return;
    const given = isPlain(value)
      ? 'a plain object'
      : type
        ? `an instance of ${type.name}`
        : `a value of type ${value === null ? 'null' : typeof value}`;
    refuse('UNLISTED_CLASS', this.base.name, given);
  }

  /** The record shares nothing with the instance. */
  toRecord(instance: object): Doc {
    const record = this.codec.toPlain(instance);
    if (!isPlain(record)) refuse('NOT_STORABLE', `an instance of ${this.base.name}`, 'its toJSON must give an object');
    const name = this.names.size > 1 ? this.names.get(classOf(unwrap(instance) as Doc)) : undefined;
    if (name !== undefined) record[CLASS] = name;
    else if (CLASS in record) delete record[CLASS];
    return record;
  }

  toInstance(record: Doc, key: unknown): object {
    const type = this.classFor(record);
    if (!type)
      throw failure(
        'UNLISTED_CLASS',
        [this.base.name, `the record ${quoted(key)}, of the class ${quoted(record[CLASS])}`],
        { key },
      );
    // `fromPlain` copies all else.
    let data = someLeaf(record, isBytes) ? copy(record) : record;
    if (CLASS in data) data = Object.fromEntries(Object.entries(data).filter(([name]) => name !== CLASS));
    try {
      return this.codec.fromPlain(type, data) as object;
    } catch (error) {
      throw damaged(key, messageOf(error), error);
    }
  }

  /** Whether the instance has a value that the record may not have given it. A constructor's may differ the next time. */
  hasDefaults(instance: object, record: Doc): boolean {
    for (const field in instance) {
      if (record[field] !== undefined || (instance as Doc)[field] === undefined) continue;
      const format = this.codec.formatsOf(this.base).find((declared) => declared.field === field);
      if (!format || (format.key !== undefined && record[format.key] === undefined)) return true;
    }
    return false;
  }

  /** A value of the wrong type in a declared field would make a record that cannot be loaded. */
  checkLoadable(record: Doc): void {
    for (const { field, key, type } of this.codec.formatsOf(this.classFor(record) ?? this.base)) {
      const value = type && key !== undefined ? own(record, key) : undefined;
      if (!type || value === undefined || (isDate(value) && type === (Date as unknown))) continue;
      try {
        this.codec.fromPlain(type, value);
      } catch (cause) {
        throw failure('NOT_STORABLE', [quoted(field), `it could not be loaded again (${messageOf(cause)})`], { cause });
      }
    }
  }

  /** Gives the instance these fields of the record. False means that it may not have taken them all. */
  assign(instance: object, record: Doc, names: string[]): boolean {
    if (Object.isFrozen(instance)) return false;
    const type = classOf(unwrap(instance) as Doc) as Constructor;
    const data: Doc = {};
    for (const name of names) put(data, name, copy(own(record, name)));
    if (convertsItself(type)) {
      this.assignConverted(instance, type, data);
      return false;
    }
    this.codec.assign(instance, data);
    return names.every((name) => own(instance, name) === data[name]);
  }

  /** Only `fromJSON` knows which properties the stored names stand for. */
  private assignConverted(instance: object, type: Constructor, data: Doc): void {
    const current = this.toRecord(instance);
    const [before, after] = [current, { ...current, ...data }].map((plain) => this.codec.fromPlain(type, plain) as Doc);
    for (const name of Object.keys(after))
      if (!isSame(before[name], after[name])) Reflect.set(instance, name, after[name]);
  }

  withDates = (record: Doc): Doc =>
    withDates(this.codec, record, this.codec.formatsOf(this.classFor(record) ?? this.base));

  private classFor(record: Doc): Constructor | undefined {
    const name = record[CLASS];
    return name === undefined || name === null ? this.base : this.classes.get(name);
  }
}
