import type { Table } from '../table';
import { pageSharing } from './page';
import { TabLock } from './tab-lock';

/** By prefix, so that opening a store again adds no listeners to the page. */
const locks = new Map<string, TabLock>();

/** The table with its writes under a lock, if other tabs can write to its storage. One lock, as an index spans records. */
export function sharedByTabs<Raw>(table: Table<Raw>, prefix: string): Table<Raw> {
  const page = pageSharing(table.raw);
  if (!page) return table;
  const lock = locks.get(prefix) ?? new TabLock(page, prefix);
  locks.set(prefix, lock);
  return {
    ...table,
    insert: (records, written, signal) => lock.run(signal, () => table.insert(records, written, signal)),
    update: (changes, written, signal) => lock.run(signal, () => table.update(changes, written, signal)),
    patch: (change, signal) => lock.run(signal, () => table.patch(change, signal)),
    remove: (target, signal) => lock.run(signal, () => table.remove(target, signal)),
    removeAll: (filter, signal) => lock.run(signal, () => table.removeAll(filter, signal)),
  };
}
