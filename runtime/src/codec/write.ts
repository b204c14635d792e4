// The walk that turns values into stored data. `serializeError` and `stringify` each bring a dialect.
import { type Bag, isArray, isObject } from '../engine';
import { publicKeys, unwrap } from './class-records';
import { escapeKey } from './data-keys';
import { isCode, itemsOfCollection, type Memory, newMemory } from './inspect';
import { descend, type Path } from './path';
import { converted, type StoredField } from './stored-fields';
import { isCollectionTag, isFirstVersionTag, tagged, writeLeaf, writePrimitive } from './tags';

/** Where an object's data went. */
export interface Written {
  object: Bag;
  holder: Bag;
  key: string | number;
  path: Path;
  level: number;
  isOpen: boolean;
  /** What stands for the object wherever it turns up again. */
  reference: Bag | undefined;
}

export interface WriteDialect {
  /** Whether what cannot be stored is refused, and not passed over. Paths then name fields, and not stored keys. */
  isExact: boolean;
  maxDepth: number;
  tooDeep(path: Path): never;
  /** Is told of a function or a symbol. */
  foundCode?(value: unknown, path: Path): void;
  /** Is told of a field whose key is taken. */
  foundClash?(key: string, path: Path): void;
  /** Runs a step of the user's code. */
  attempt(step: () => unknown): unknown;
  read(object: Bag, key: keyof Bag | number): unknown;
  refer(earlier: Written, path: Path): Bag;
  writeObject(object: Bag, path: Path, writing: Writing): unknown;
}

/** Gives what is stored in a value's place; a function leaves it out. `level` counts the objects around it. */
export type Screen = (value: unknown, name: unknown, level: number) => unknown;

export interface Writing {
  dialect: WriteDialect;
  screen: Screen | undefined;
  written: Memory<Written>;
  level: number;
  /** How much has been written that a reader of version 1 would get wrong. */
  novelties: number;
  /** Stands in for the dialect's `writeObject`, while data that is in the stored form already is copied. */
  copyObject: WriteDialect['writeObject'] | undefined;
}

export function newWriting(dialect: WriteDialect, screen?: Screen): Writing {
  return { dialect, screen, written: newMemory(), level: 0, novelties: 0, copyObject: undefined };
}

/** Writes any value but an object that is met for the first time, for which it gives the record to be filled. */
function begin(holder: Bag, key: string | number, value: unknown, path: Path, writing: Writing): Written | undefined {
  const dialect = writing.dialect;
  if (path && path.depth > dialect.maxDepth) dialect.tooDeep(path);
  if (typeof value === 'string') holder[key] = value;
  else if (isCode(value)) {
    dialect.foundCode?.(value, path);
    if (isArray(holder)) holder[key] = writePrimitive(undefined);
  } else if (isObject(value)) {
    const object = (dialect.isExact ? unwrap(value) : dialect.attempt(() => unwrap(value))) as Bag;
    const earlier = writing.written.get(object);
    if (!isObject(object)) holder[key] = object;
    else if (earlier) holder[key] = earlier.reference = dialect.refer(earlier, path);
    else return { object, holder, key, path, level: writing.level++, isOpen: true, reference: undefined };
  } else holder[key] = writePrimitive(value);
  return undefined;
}

/** Each level of data adds this frame, so it is kept small: MuJS has a stack of 256 values. */
export function writeInto(holder: Bag, key: string | number, value: unknown, path: Path, writing: Writing): void {
  const written = begin(holder, key, value, path, writing);
  if (!written) return;
  writing.written.set(written.object, written);
  holder[key] = (writing.copyObject || writing.dialect.writeObject)(written.object, path, writing);
  writing.level = written.level;
  written.isOpen = false;
}

export function screened(value: unknown, name: unknown, writing: Writing): unknown {
  return writing.screen ? writing.screen(value, name, writing.level) : value;
}

export function writeList(items: unknown[], path: Path, writing: Writing): unknown[] {
  const data: unknown[] = [];
  for (let at = 0; at < items.length; at++) {
    const item = screened(writing.dialect.read(items as unknown as Bag, at), at, writing);
    writeInto(data as unknown as Bag, at, item, descend(path, at), writing);
  }
  return data;
}

export function writeProperty(
  data: Bag,
  key: string,
  field: string,
  value: unknown,
  path: Path,
  writing: Writing,
): void {
  const stored = escapeKey(key);
  const shown = writing.screen
    ? screened(key === field ? value : screened(value, field, writing), key, writing)
    : value;
  writeInto(data, stored, shown, descend(path, writing.dialect.isExact ? field : stored), writing);
}

export function writeKeys(object: Bag, path: Path, writing: Writing): Bag {
  const data: Bag = {};
  for (let keys = publicKeys(object), at = 0; at < keys.length; at++)
    writeProperty(data, keys[at], keys[at], writing.dialect.read(object, keys[at]), path, writing);
  return data;
}

function fieldValue(stored: StoredField, writing: Writing): unknown {
  const dialect = writing.dialect;
  if (dialect.isExact && stored.format?.slot) writing.novelties++;
  const value = dialect.read(stored.holder, stored.at);
  return stored.format?.serialize ? dialect.attempt(() => converted(value, stored.format)) : value;
}

export function writeFields(data: Bag, fields: StoredField[], path: Path, writing: Writing): Bag {
  for (let at = 0; at < fields.length; at++) {
    const stored = fields[at];
    if (stored.isTaken) writing.dialect.foundClash?.(stored.key, path);
    else writeProperty(data, stored.key, stored.field, fieldValue(stored, writing), path, writing);
  }
  return data;
}

/** `items` are pairs of a key and a value, except for a Set. */
export function writeItems(tag: string, items: unknown[], path: Path, writing: Writing): Bag {
  const place = writing.dialect.isExact ? path : descend(path, 'value');
  if (tag === 'Set') return tagged(tag, writeList(items, place, writing));
  const data: unknown[] = [];
  for (let at = 0; at < items.length; at++) {
    const pair = items[at] as unknown[];
    data.push(writeList([pair[0], screened(pair[1], pair[0], writing)], descend(place, at), writing));
  }
  return tagged(tag, data);
}

export function writeTagged(tag: string, object: Bag, path: Path, writing: Writing): Bag {
  if (!isFirstVersionTag(tag)) writing.novelties++;
  if (!isCollectionTag(tag)) return writeLeaf(tag, object);
  return writeItems(tag, itemsOfCollection(object, tag), path, writing);
}
