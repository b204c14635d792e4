// Reads the options of `store`.
import type { Index, Layout } from '../back-ends/table';
import { Collection, isCollectionClass } from '../collection';
import type { Constructor } from '../mapping/codec';
import { CLASS, Mapping, type Subclasses } from '../mapping/mapping';
import { A_NAME, AN_OBJECT, checkOptions, type Expectation, expect } from '../options';
import { isStep } from '../query/scope';
import { refuse } from '../refuse';
import { type Doc, isObject, isPlain } from '../values/documents';
import { readOrder } from './read-query';

export interface StoreOptions {
  key?: string;
  version?: string;
  indexes?: { fields: Doc; unique?: boolean }[];
  subclasses?: Subclasses;
  collection?: new () => Collection<object>;
}

export interface Settings {
  mapping: Mapping;
  layout: Layout;
  keyField: string;
  versionField: string | undefined;
  Collection: new () => Collection<object>;
}

const OPTIONS: Record<string, Expectation> = {
  key: A_NAME,
  version: A_NAME,
  indexes: [Array.isArray, 'an array such as [{ fields: { name: 1 }, unique: true }]'],
  subclasses: [(value) => Array.isArray(value) || isPlain(value), 'an array of classes, or an object of them by name'],
  collection: [isCollectionClass, 'a subclass of Collection'],
};

function storedField(mapping: Mapping, option: string, field: string): string {
  const name = mapping.root.find([field])?.path[0];
  if (name === undefined || name === CLASS || !isStep(name))
    refuse('BAD_OPTION', `The option ${option} of store()`, 'the name of a stored field');
  return name;
}

function readIndex(mapping: Mapping, index: unknown): Index {
  expect('Each index', index, AN_OBJECT);
  checkOptions('an index', index, {
    fields: AN_OBJECT,
    unique: [(value) => typeof value === 'boolean', 'true or false'],
  });
  const { fields = {}, unique = false } = index as { fields?: Doc; unique?: boolean };
  if (!Object.keys(fields).length) refuse('BAD_OPTION', 'The fields of an index', 'at least one, as in { name: 1 }');
  return { fields: readOrder(mapping.root, fields, 'BAD_OPTION'), unique };
}

export function readSettings(type: unknown, options: StoreOptions = {}): Settings {
  expect('The first argument of store()', type, [
    () => typeof type === 'function' && isObject(type.prototype),
    'a class',
  ]);
  checkOptions('store()', options, OPTIONS);
  const { key: keyField = 'id', version: versionField } = options;
  if (keyField === versionField) refuse('BAD_OPTION', 'The option version of store()', 'another field than the key');
  const mapping = new Mapping(type as Constructor, options.subclasses);
  const layout: Layout = {
    key: storedField(mapping, 'key', keyField),
    version: versionField && storedField(mapping, 'version', versionField),
    indexes: Array.from(options.indexes ?? [], (index) => readIndex(mapping, index)),
    storedName: (field) => mapping.root.find(field.split('.'))?.path.join('.') ?? field,
    withDates: mapping.withDates,
  };
  return { mapping, layout, keyField, versionField, Collection: options.collection ?? Collection };
}
