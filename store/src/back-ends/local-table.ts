// The table of a back end that answers at once. Nothing is awaited inside an operation, so each is atomic in its thread.
import { arrange, type Query } from '../query/arrange';
import { matcher } from '../query/match';
import type { Filter } from '../query/read-filter';
import type { Edit } from '../query/read-update';
import { duplicate, recordFailure } from '../refuse';
import type { Doc } from '../values/documents';
import type { Key } from '../values/keys';
import { type Change, isStale, type Layout, type Table } from './table';
import { type UniqueIndex, writeIndexed } from './unique-index';

export interface Shelf<Raw> extends Pick<Table<Raw>, 'raw' | 'holds' | 'prepare'> {
  has(key: Key): boolean;
  keys(): Key[];
  get(key: Key): Doc | undefined;
  /** The keys of at least those records that match. */
  candidates(filter: Filter): Key[];
  /** The filled indexes that a write must keep to. With `edits`, it is not an insert. */
  indexes(edits?: Edit[]): UniqueIndex[];
  edit(record: Doc, edits: Edit[]): Doc;
  /** The record as filters and indexes see it. */
  comparable(record: Doc): Doc;
  set(key: Key, record: Doc): void;
  delete(key: Key): void;
}

const BATCH_SIZE = 1000;

export function localTable<Raw>(shelf: Shelf<Raw>, layout: Layout): Table<Raw> {
  function matching(filter: Filter, keys: Key[] = shelf.candidates(filter)): Doc[] {
    const matches = matcher(filter);
    const records: Doc[] = [];
    for (const key of keys) {
      const stored = shelf.get(key);
      const record = stored && shelf.comparable(stored);
      if (record && matches(record)) records.push(record);
    }
    return records;
  }

  async function* batches(query: Query): AsyncGenerator<Doc[]> {
    const keys = query.sort.length
      ? arrange(matching(query.filter), query).map((record) => record[layout.key] as Key)
      : shelf.candidates(query.filter);
    for (let at = 0; at < keys.length; at += BATCH_SIZE) {
      yield arrange(matching(query.filter, keys.slice(at, at + BATCH_SIZE)), { ...query, sort: [] });
    }
  }

  function rewrite(change: Change, indexes: UniqueIndex[]): Doc {
    const { key, edits } = change;
    const old = shelf.get(key);
    if (!old) throw recordFailure('NOT_FOUND', key);
    if (isStale(old, change, layout)) throw recordFailure('CONFLICT', key);
    const record = shelf.edit(old, edits);
    writeIndexed(indexes, key, shelf.comparable(old), shelf.comparable(record), () => shelf.set(key, record));
    return record;
  }

  return {
    raw: shelf.raw,
    holds: shelf.holds,
    prepare: shelf.prepare,
    close: async () => {},
    batches,
    find: async (query) => arrange(matching(query.filter), query),
    count: async (filter) => matching(filter).length,
    patch: async (change) => ({ record: rewrite(change, shelf.indexes(change.edits)) }),

    async get({ key }) {
      const record = shelf.get(key);
      return record && { record };
    },

    async insert(records, written) {
      const indexes = shelf.indexes();
      records.forEach((record, position) => {
        const key = record[layout.key] as Key;
        if (shelf.has(key)) throw duplicate([layout.key], { key });
        writeIndexed(indexes, key, undefined, shelf.comparable(record), () => shelf.set(key, record));
        written(position);
      });
    },

    async update(changes, written) {
      const indexes = shelf.indexes(changes.flatMap(({ edits }) => edits));
      changes.forEach((change, position) => {
        rewrite(change, indexes);
        written(position);
      });
    },

    // A damaged record can be removed by its key, or with all the rest, since neither reads it.
    async remove({ key }) {
      const wasThere = shelf.has(key);
      if (wasThere) shelf.delete(key);
      return wasThere;
    },

    async removeAll(filter) {
      const keys = Object.keys(filter).length
        ? matching(filter).map((record) => record[layout.key] as Key)
        : shelf.keys();
      for (const key of keys) shelf.delete(key);
      return keys.length;
    },
  };
}
