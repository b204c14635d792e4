import { applyUpdate } from '../query/apply-update';
import { allowedValues } from '../query/narrow';
import type { Filter } from '../query/read-filter';
import type { Doc } from '../values/documents';
import { isKey, type Key } from '../values/keys';
import { localTable, type Shelf } from './local-table';
import type { BackEnd, Layout } from './table';
import { type UniqueIndex, uniqueIndexes, writeIndexed } from './unique-index';

type Records = Map<Key, Doc>;

/** The keys of the only records that can match, if the filter gives a value for each of the index's paths. */
function lookUp(index: UniqueIndex, filter: Filter): Key[] | undefined {
  const [first, ...rest] = index.paths.map((path) => allowedValues(filter, path));
  // Tests of two paths through one array may be met by different items, which no entry pairs.
  const mayShareArray = rest.length > 0 && index.paths.some((path) => path.includes('.'));
  if (!first || mayShareArray || rest.some((values) => values?.length !== 1)) return undefined;
  return [...new Set(first.flatMap((value) => index.holderOf([value, ...rest.flat()]) ?? []))];
}

function shelfOf(records: Records, indexes: UniqueIndex[], layout: Layout): Shelf<Records> {
  return {
    raw: records,
    holds: 'values',
    has: (key) => records.has(key),
    keys: () => [...records.keys()],
    get: (key) => records.get(key),
    set: (key, record) => records.set(key, record),
    indexes: () => indexes,
    edit: applyUpdate,
    comparable: (record) => record,

    async prepare() {
      for (const index of uniqueIndexes(layout)) {
        if (indexes.some(({ paths }) => paths.join('\0') === index.paths.join('\0'))) continue;
        for (const [key, record] of records) writeIndexed([index], key, undefined, record, () => {});
        indexes.push(index);
      }
    },

    candidates(filter) {
      let keys = allowedValues(filter, layout.key)?.filter(isKey);
      for (const index of indexes) keys ??= lookUp(index, filter);
      return keys ?? [...records.keys()];
    },

    delete(key) {
      for (const index of indexes) index.delete(records.get(key) as Doc);
      records.delete(key);
    },
  };
}

/** Stores that are given the same `memory()` share its records and indexes, as they would a database's. */
export function memory(): BackEnd<Records> {
  const records: Records = new Map();
  const indexes: UniqueIndex[] = [];
  return { open: (layout) => localTable(shelfOf(records, indexes, layout), layout) };
}
