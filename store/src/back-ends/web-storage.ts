import { A_NAME, expect } from '../options';
import { allowedValues } from '../query/narrow';
import { damaged, failure, hasCode } from '../refuse';
import { type Doc, isPlain } from '../values/documents';
import { isKey, type Key } from '../values/keys';
import { editJson } from './json';
import { localTable, type Shelf } from './local-table';
import type { BackEnd, Layout } from './table';
import { sharedByTabs } from './tabs/shared-table';
import { type UniqueIndex, uniqueIndexes, writeIndexed } from './unique-index';

interface WebStorage {
  readonly length: number;
  key(position: number): string | null;
  getItem(name: string): string | null;
  setItem(name: string, text: string): void;
  removeItem(name: string): void;
}

/** It has no slash, so one prefix may begin with another. `#` tells the number 1 from the text '1'. */
function suffixOf(key: Key): string {
  return typeof key === 'number' ? `#${key}` : encodeURIComponent(key);
}

/** Nothing, for an item that is not a record of this store. */
function keyOf(suffix: string): Key | undefined {
  try {
    const key = suffix.startsWith('#') ? Number(suffix.slice(1)) : decodeURIComponent(suffix);
    return isKey(key) && suffixOf(key) === suffix ? key : undefined;
  } catch {
    return undefined;
  }
}

function isQuotaError(error: unknown): boolean {
  return /^(QuotaExceededError|NS_ERROR_DOM_QUOTA_REACHED)$/.test((error as Error | undefined)?.name ?? '');
}

function shelfOf(storage: WebStorage, prefix: string, layout: Layout): Shelf<WebStorage> {
  const nameOf = (key: Key): string => prefix + suffixOf(key);

  function keys(): Key[] {
    const names = Array.from({ length: storage.length }, (_, position) => storage.key(position) ?? '');
    // A browser lists items in no particular order.
    return names.sort().flatMap((name) => (name.startsWith(prefix) ? (keyOf(name.slice(prefix.length)) ?? []) : []));
  }

  function get(key: Key): Doc | undefined {
    const text = storage.getItem(nameOf(key));
    if (text === null || text === undefined) return undefined;
    let record: unknown;
    try {
      record = JSON.parse(text);
    } catch (error) {
      throw damaged(key, 'it is not JSON', error);
    }
    if (!isPlain(record)) throw damaged(key, 'it is not an object');
    if (record[layout.key] !== key) throw damaged(key, `its ${layout.key} is not the key in its item's name`);
    return record;
  }

  /** Another tab may have written since the last time, so the indexes are filled afresh for each write. */
  function filled(indexes: UniqueIndex[], enter: (record: Doc, key: Key) => void): UniqueIndex[] {
    for (const key of indexes.length ? keys() : []) {
      try {
        const record = get(key);
        if (record) enter(layout.withDates(record), key);
      } catch (error) {
        // One damaged record does not stop the others from being written.
        if (!hasCode(error, 'DAMAGED')) throw error;
      }
    }
    return indexes;
  }

  return {
    raw: storage,
    holds: 'json',
    keys,
    get,
    has: (key) => typeof storage.getItem(nameOf(key)) === 'string',
    delete: (key) => storage.removeItem(nameOf(key)),
    candidates: (filter) => allowedValues(filter, layout.key)?.filter(isKey) ?? keys(),
    edit: (record, edits) => editJson(record, edits, layout),
    comparable: layout.withDates,

    async prepare() {
      const indexes = uniqueIndexes(layout);
      filled(indexes, (record, key) => writeIndexed(indexes, key, undefined, record, () => {}));
    },

    indexes(edits) {
      const indexes = uniqueIndexes(layout, edits);
      return filled(indexes, (record, key) => {
        for (const index of indexes) index.add(record, key);
      });
    },

    set(key, record) {
      try {
        storage.setItem(nameOf(key), JSON.stringify(record));
      } catch (cause) {
        throw isQuotaError(cause) ? failure('STORAGE_FULL', [], { key, cause }) : cause;
      }
    },
  };
}

export function webStorage(storage: WebStorage, prefix: string): BackEnd<WebStorage> {
  const isStorage = (): boolean => typeof storage?.getItem === 'function' && typeof storage.key === 'function';
  expect('The first argument of webStorage()', storage, [isStorage, 'localStorage or sessionStorage']);
  expect('The prefix of webStorage()', prefix, A_NAME);
  const start = `${prefix}/`;
  return { open: (layout) => sharedByTabs(localTable(shelfOf(storage, start, layout), layout), start) };
}
