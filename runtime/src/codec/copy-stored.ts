// An error's `toJSON` may build on what `serializeError` gives. That is copied, since tagging it again would ruin it.
import { type Bag, each, hasOwn, isArray, isObject } from '../engine';
import { publicKeys } from './class-records';
import { unescapeKey } from './data-keys';
import { isError, isPlain } from './inspect';
import type { Path } from './path';
import { isCollectionTag, tagged, writePrimitive } from './tags';
import { type Writing, type Written, writeItems, writeProperty } from './write';

export function isStoredError(data: unknown): data is Bag {
  return isObject(data) && typeof data.$error === 'number' && typeof data.$class === 'string' && !isError(data);
}

/** What the keys lead to from the root, or nothing. */
export function follow(root: Bag, keys: unknown[]): unknown {
  let target: unknown = root;
  each(keys, (key) => {
    target = isObject(target) && !isObject(key) && hasOwn(target, key as string) ? target[key as string] : undefined;
  });
  return target;
}

function copyKeys(source: Bag, data: Bag, path: Path, writing: Writing): Bag {
  if ((source.$error as number) > 1) writing.novelties++;
  each(publicKeys(source), (stored) => {
    const key = unescapeKey(stored);
    const isOurs = /^\$(error|class|unlisted|given|template|fromJSON)$/.test(stored) && isStoredError(source);
    if (!isOurs) writeProperty(data, key ?? stored, key ?? stored, source[stored], path, writing);
    else if (stored !== '$given' || !writing.screen) data[stored] = source[stored];
  });
  return data;
}

/** Adds the keys of `root`, the stored form of the error that is being written as `written`. */
export function copyStored(root: Bag, data: Bag, written: Written, writing: Writing): void {
  const outer = writing.copyObject;
  writing.written.set(root, written);

  function copyObject(object: Bag, path: Path): unknown {
    const tag = object.$type;
    const value = object.value;
    if (!isPlain(object)) return writing.dialect.writeObject(object, path, writing);
    if (typeof tag !== 'string') return copyKeys(object, {}, path, writing);
    if (isCollectionTag(tag) && isArray(value)) return writeItems(tag, value, path, writing);
    if (tag !== 'ref' || !isArray(value)) return tagged(tag, value);

    // A reference leads from `root`, and to nothing if the `toJSON` has taken its target out.
    const target = follow(root, value);
    if (!isObject(target) || target.$type === 'ref') return writePrimitive(undefined);
    const earlier = writing.written.get(target);
    if (!earlier) {
      writing.written.set(target, writing.written.get(object) as Written);
      return copyObject(target, path);
    }
    writing.written.set(object, earlier);
    earlier.reference = writing.dialect.refer(earlier, path);
    return earlier.reference;
  }

  writing.copyObject = copyObject;
  try {
    copyKeys(root, data, written.path, writing);
  } finally {
    writing.copyObject = outer;
  }
}
