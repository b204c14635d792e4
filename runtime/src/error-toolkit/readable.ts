// Any value as untagged JSON data, for people and clients to read. It is never read back, and never throws.
import { classOf, publicKeys, unwrap } from '../codec/class-records';
import { addData, unescapeKey } from '../codec/data-keys';
import { readFormats } from '../codec/field-formats';
import { isError, isPlain, isRecord, itemsOfCollection, read, TRUNCATED, textOf, unreadable } from '../codec/inspect';
import { hasOwnJson, ownJson } from '../codec/own-json';
import { converted, errorFields, storedFields } from '../codec/stored-fields';
import { type Bag, each, isArray, isFunction, isObject, tagOf } from '../engine';

const MAX_LEVELS = 32;
/** JSON repeats a shared object, so a small graph can be endless as a tree. */
const MAX_OBJECTS = 10000;

interface Showing {
  /** Keys that are left out at every level. */
  omits: RegExp | undefined;
  open: unknown[];
  objectsLeft: number;
}

function addShown(data: Bag, key: string, value: unknown, showing: Showing): void {
  const shown = showing.omits?.test(key) ? undefined : showValue(value, showing);
  if (shown !== undefined) addData(data, key, shown);
}

function showList(items: unknown[], showing: Showing): unknown[] {
  const data: unknown[] = [];
  each(items, (item) => data.push(showValue(item, showing) ?? null));
  return data;
}

/** The public fields that `toJSON` and `'static serialize'` let through. */
function showFields(object: Bag, source: Bag, data: Bag, showing: Showing): Bag {
  const type = !isPlain(object) && classOf(object);
  const keys = (isError(object) ? errorFields : publicKeys)(source);
  if (!type) each(keys, (key) => addShown(data, key, read(source, key), showing));
  else {
    each(storedFields(object, source, keys, readFormats(type)), (stored) => {
      // A `toJSON` that builds on `serializeError` gives keys of that format too.
      if (!stored.format?.slot && (source === object || unescapeKey(stored.key) !== undefined))
        addShown(data, stored.key, converted(read(source, stored.at), stored.format), showing);
    });
  }
  return data;
}

function showObject(object: Bag, showing: Showing): unknown {
  const source = hasOwnJson(object) ? ownJson(object) : object;
  if (isError(object)) {
    const head: Bag = { name: textOf(read(object, 'name')), message: textOf(read(object, 'message')) };
    return isRecord(source) ? showFields(object, source, head, showing) : head;
  }
  if (!isObject(source)) return showValue(source, showing);
  if (isArray(source)) return showList(source, showing);
  const tag = tagOf(source);
  if (tag === 'Date' || tag === 'RegExp') return textOf(source);
  if (tag !== 'Set' && tag !== 'Map') return showFields(object, source, {}, showing);
  return showList(itemsOfCollection(source, tag), showing);
}

function showValue(value: unknown, showing: Showing): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number') return value * 0 === 0 ? value : null;
  if (isFunction(value) || typeof value === 'symbol') return undefined;
  if (!isObject(value)) return value;
  const open = showing.open;
  for (let at = 0; at < open.length; at++) if (open[at] === value) return '[Circular]';
  if (open.length >= MAX_LEVELS || --showing.objectsLeft < 0) return TRUNCATED;
  open.push(value);
  try {
    return showObject(unwrap(value) as Bag, showing);
  } catch (reason) {
    return unreadable(reason);
  } finally {
    open.pop();
  }
}

export function readable(value: unknown, omits?: RegExp): unknown {
  return showValue(value, { omits, open: [], objectsLeft: MAX_OBJECTS }) ?? null;
}
