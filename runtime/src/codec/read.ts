// The walk that turns stored data back into values. `deserializeError` and `parse` each bring a dialect.
import { type Bag, type Fn, hasOwn, isArray, isFunction, isObject } from '../engine';
import { globalClass } from './binary';
import { addData, defineData, unescapeKey } from './data-keys';
import { isRecord, type Memory, newMemory } from './inspect';
import { descend, type Path } from './path';
import { COLLECTIONS, isCollectionTag, leafReader } from './tags';
import type { CannotRevive } from './user-code';

export interface ReadDialect {
  /** As for writing. Besides, what the engine lacks is refused, and does not come back as text or a list. */
  isExact: boolean;
  maxDepth: number;
  /** The key that marks an error or an instance. */
  recordKey: string;
  /** Whether a reference may lead to any object in the data, so that each must be remembered. */
  remembersAll: boolean;
  tooDeep(path: Path): never;
  malformed(path: Path, found: string): never;
  cannotRevive: CannotRevive;
  /** The data that a reference leads to, or nothing. */
  follow(reference: unknown): unknown;
  readRecord(data: Bag, path: Path, reading: Reading, entry: Entry | undefined): unknown;
}

/** What a piece of data has become. An object is entered before it is filled, so that cycles close. */
export interface Entry {
  value: unknown;
  /** How many entries there were when reading it last began. */
  startedAt: number;
}

export interface Reading {
  dialect: ReadDialect;
  entries: Memory<Entry>;
  entryCount: number;
}

export function newReading(dialect: ReadDialect): Reading {
  return { dialect, entries: newMemory(), entryCount: 0 };
}

/** Notes what the data has become. If it was needed meanwhile, and so has been made already, that one counts. */
export function enter<Value>(entry: Entry | undefined, value: Value): Value {
  if (!entry) return value;
  entry.value ??= value;
  return entry.value as Value;
}

/** The value under a key or an index. */
export function readChild(data: unknown, parent: Path, key: string | number, reading: Reading): unknown {
  const isPlainValue = typeof data === 'object' ? data === null : !isFunction(data);
  if (isPlainValue && (!parent || parent.depth < reading.dialect.maxDepth)) return data;
  return readValue(data, descend(parent, key), reading);
}

function readList(data: unknown[], path: Path, reading: Reading, entry?: Entry): unknown[] {
  const items = enter<unknown[]>(entry, []);
  for (let at = 0; at < data.length; at++) items.push(readChild(data[at], path, at, reading));
  return items;
}

function readKeys(object: Bag, data: Bag, path: Path, reading: Reading, add: typeof addData): Bag {
  for (const stored in data) {
    if (!hasOwn(data, stored)) continue;
    const key = unescapeKey(stored) ?? reading.dialect.malformed(descend(path, stored), 'an unknown tag');
    add(object, key, readChild(data[stored], path, reading.dialect.isExact ? key : stored, reading));
  }
  return object;
}

function newCollection(tag: string): Bag | undefined {
  if (tag === 'Map' || tag === 'Set')
    return typeof Map === 'function' ? ((tag === 'Map' ? new Map() : new Set()) as unknown as Bag) : undefined;
  const Type = globalClass(tag);
  return Type && new Type();
}

function readCollection(tag: string, data: unknown[], path: Path, reading: Reading, entry?: Entry): unknown {
  const dialect: ReadDialect = reading.dialect;
  const place = dialect.isExact ? path : descend(path, 'value');
  const collection = newCollection(tag);
  if (!collection)
    return dialect.isExact
      ? dialect.cannotRevive(path, `this engine has no ${tag}`)
      : readList(data, place, reading, entry);
  enter(entry, collection);
  const add = collection[COLLECTIONS[tag]] as Fn;
  const takesText = COLLECTIONS[tag] === 'append';
  for (let at = 0; at < data.length; at++) {
    const item = data[at];
    if (tag === 'Set') add.call(collection, readChild(item, place, at, reading));
    else if (!isArray(item) || item.length !== 2) dialect.malformed(path, `an entry of a ${tag} that is no pair`);
    else if (!takesText) add.apply(collection, readList(item, descend(place, at), reading));
    else if (!addsText(collection, add, item)) dialect.malformed(path, `an entry that no ${tag} can hold`);
  }
  return collection;
}

function addsText(collection: Bag, add: Fn, pair: unknown[]): boolean {
  if (typeof pair[0] !== 'string' || typeof pair[1] !== 'string') return false;
  try {
    add.apply(collection, pair);
    return true;
  } catch {
    return false;
  }
}

function readLeaf(tag: string, value: unknown, path: Path, dialect: ReadDialect): unknown {
  const reader = leafReader(tag);
  if (!reader?.accepts(value)) return dialect.malformed(path, 'an unknown or incomplete $type');
  if (reader.isLacking?.(value as string))
    return dialect.isExact ? dialect.cannotRevive(path, `this engine cannot make this ${tag}`) : value;
  let leaf: unknown;
  try {
    leaf = reader.read(value as string);
  } catch {
    // The engine's message may quote the data.
  }
  if (leaf !== undefined) return leaf;
  return tag === 'RegExp' && dialect.isExact
    ? dialect.cannotRevive(path, 'this engine does not accept the pattern')
    : dialect.malformed(path, `a damaged ${tag}`);
}

function readReference(reference: unknown, path: Path, reading: Reading): unknown {
  const target = reading.dialect.follow(reference);
  if (target === undefined) reading.dialect.malformed(path, 'a reference to nothing');
  if (isObject(target) && target.$type === 'ref') reading.dialect.malformed(path, 'a reference to a reference');
  return readValue(target, path, reading, true);
}

function readTagged(data: Bag, path: Path, reading: Reading, entry: Entry | undefined): unknown {
  const dialect: ReadDialect = reading.dialect;
  const tag = typeof data.$type === 'string' ? data.$type : '';
  const value = data.value;
  for (const key in data)
    if (key !== '$type' && key !== 'value' && hasOwn(data, key))
      dialect.malformed(descend(path, key), 'data beside a $type');
  if (tag === 'undefined') return undefined;
  if (tag === 'ref') return readReference(value, path, reading);
  if (isCollectionTag(tag) && isArray(value)) return readCollection(tag, value, path, reading, entry);
  if (tag === 'dictionary' && isRecord(value))
    return readKeys(enter(entry, Object.create ? Object.create(null) : {}), value, path, reading, defineData);
  return enter(entry, readLeaf(tag, value, path, dialect));
}

/**
 * Only what `fromJSON` makes is still missing while its data is read. Where the keys were reordered, that data may lead
 * back to it through objects that exist by now, and reading it anew then succeeds.
 */
function begin(data: Bag, known: Entry | undefined, path: Path, reading: Reading): Entry {
  if (known?.startedAt === reading.entryCount) reading.dialect.cannotRevive(path, 'it is needed to make itself');
  const entry = known || { value: undefined, startedAt: 0 };
  if (!known) {
    reading.entries.set(data, entry);
    reading.entryCount++;
  }
  entry.startedAt = reading.entryCount;
  return entry;
}

export function readValue(data: unknown, path: Path, reading: Reading, isShared?: boolean): unknown {
  const dialect: ReadDialect = reading.dialect;
  if (path && path.depth > dialect.maxDepth) dialect.tooDeep(path);
  if (isFunction(data)) dialect.malformed(path, 'a function');
  if (!isObject(data)) return data;

  const hasClass = hasOwn(data, dialect.recordKey);
  let entry: Entry | undefined;
  // These two tags make nothing that could be entered.
  if ((isShared || dialect.remembersAll) && (hasClass || (data.$type !== 'ref' && data.$type !== 'undefined'))) {
    const known = reading.entries.get(data);
    if (known?.value !== undefined) return known.value;
    entry = begin(data, known, path, reading);
  }
  if (isArray(data)) return readList(data, path, reading, entry);
  if (hasClass) return dialect.readRecord(data, path, reading, entry);
  if (hasOwn(data, '$type')) return readTagged(data, path, reading, entry);
  return readKeys(enter(entry, {}), data, path, reading, addData);
}
