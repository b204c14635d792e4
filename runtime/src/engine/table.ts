import { hasOwn, type Key } from './index';

/** Items by member name, in order of arrival. */
export interface Table<Item> {
  byName: Record<Key, Item>;
  names: Key[];
}

export function newTable<Item>(): Table<Item> {
  // A dictionary from the start: classes share few names, and each new set would cost V8 hidden classes.
  return { byName: Object.create ? Object.create(null) : {}, names: [] };
}

export function lookUp<Item>(table: Table<Item>, name: Key): Item | undefined {
  const item = table.byName[name];
  return item && hasOwn(table.byName, name) ? item : undefined;
}

export function store<Item>(table: Table<Item>, name: Key, item: Item): void {
  if (!lookUp(table, name)) table.names.push(name);
  table.byName[name] = item;
}
