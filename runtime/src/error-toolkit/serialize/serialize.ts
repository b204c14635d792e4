import { isError, type Memory, newMemory, read, textOf, unreadable } from '../../codec/inspect';
import { TEMPLATE } from '../../codec/keys';
import { type Bag, each, hasDescriptors, hasOwn, isArray, isFunction, isObject, tagOf } from '../../engine';
import { unwrap } from '../../language/shape';
import type { Trace } from '../define/live';
import { classNameOf } from './classes';
import { descend, escapeKey, FORMAT_VERSION, keysTo, type Path, UNLISTED } from './format';

/** Where each object was written first. */
type Written = Memory<{ path: Path | undefined }>;

function isCode(value: unknown): boolean {
  return isFunction(value) || typeof value === 'symbol';
}

export function tagged(type: string, value?: unknown): Bag {
  return value === undefined ? { $type: type } : { $type: type, value };
}

export function writePrimitive(value: unknown): unknown {
  if (value === undefined || isCode(value)) return tagged('undefined');
  if (typeof value === 'bigint') return tagged('bigint', String(value));
  if (value === 0 && 1 / value < 0) return tagged('number', '-0');
  // biome-ignore lint/suspicious/noGlobalIsFinite: ES3 has no other
  return typeof value === 'number' && !isFinite(value) ? tagged('number', String(value)) : value;
}

function writeProperty(data: Bag, key: string, value: unknown, path: Path | undefined, written: Written): void {
  const stored = escapeKey(key);
  if (!isCode(value)) data[stored] = write(value, descend(path, stored), written);
}

function listedKeys(object: Bag): string[] {
  const keys: string[] = [];
  for (const key in object) if (hasOwn(object, key)) keys.push(key);
  return keys;
}

/** The stored form of one error. `writeKey` adds each property, in whatever way its value is to be stored. */
export function errorRecord(error: Bag, writeKey: (data: Bag, key: string) => void): Bag {
  const data: Bag = { $error: FORMAT_VERSION, $class: classNameOf(error) };
  const add = (key: string): void => writeKey(data, key);
  data.name = textOf(read(error, 'name'));
  if (read(error, 'message') === undefined) data.message = '';
  else add('message');

  each(listedKeys(error), (key) => {
    // On ES3 private members and the runtime's own records are listed too.
    const isInternal = !hasDescriptors && /^_|^classwright\.| /.test(key);
    if (!isInternal && !/^(name|message|stack)$/.test(key)) add(key);
  });
  if (read(error, 'stack') !== undefined) add('stack');
  const unlisted: string[] = [];
  each(UNLISTED, (key) => {
    if (!hasOwn(error, key) || hasOwn(data, key)) return;
    add(key);
    unlisted.push(key);
  });
  if (unlisted.length) data.$unlisted = unlisted;

  const given = (read(error, '__trace') as Trace | undefined)?.given;
  if (given !== undefined) data.$given = textOf(given);
  if (hasOwn(error, TEMPLATE) && typeof error[TEMPLATE] === 'string') data.$template = error[TEMPLATE];
  return data;
}

function writeError(error: Bag, path: Path | undefined, written: Written): Bag {
  return errorRecord(error, (data, key) => writeProperty(data, key, read(error, key), path, written));
}

function writeList(list: unknown[], path: Path | undefined, written: Written): unknown[] {
  const items: unknown[] = [];
  for (let at = 0; at < list.length; at++)
    items.push(write(read(list as unknown as Bag, `${at}`), descend(path, at), written));
  return items;
}

function writeData(object: Bag, path: Path | undefined, written: Written): unknown {
  const tag = tagOf(object);
  if (isArray(object)) return writeList(object, path, written);
  if (tag === 'Date') return tagged(tag, writePrimitive(Date.prototype.getTime.call(object)));
  if (tag === 'RegExp') return tagged(tag, String(object));
  if (tag === 'Map' || tag === 'Set')
    return tagged(tag, writeList(Array.from(object as unknown as Set<unknown>), descend(path, 'value'), written));

  // A value's own `toJSON` says what of it may be stored.
  const source = isFunction(object.toJSON) ? object.toJSON('') : object;
  if (!isObject(source)) return writePrimitive(source);
  if (isArray(source)) return writeList(source, path, written);
  const data: Bag = {};
  each(listedKeys(source), (key) => writeProperty(data, key, read(source, key), path, written));
  return data;
}

function write(value: unknown, path: Path | undefined, written: Written): unknown {
  if (!isObject(value) || isFunction(value)) return writePrimitive(value);
  try {
    const object = unwrap(value) as Bag;
    const earlier = written.get(object);
    if (earlier) return tagged('ref', keysTo(earlier.path));
    written.set(object, { path });
    return (isError(object) ? writeError : writeData)(object, path, written);
  } catch (reason) {
    if (isError(reason) && reason.code === 'ERROR_TOO_DEEP') throw reason;
    return unreadable(reason);
  }
}

/** Plain data that JSON and `structuredClone` carry unchanged. A thrown value that is no error becomes a cause. */
export function serializeError(error: unknown): Bag {
  const written: Written = newMemory();
  if (isError(error)) {
    const instance = unwrap(error) as Bag;
    written.set(instance, { path: undefined });
    return writeError(instance, undefined, written);
  }
  const data: Bag = { $error: FORMAT_VERSION, $class: 'Error', name: 'Error', message: textOf(error) };
  writeProperty(data, 'cause', error, undefined, written);
  data.$unlisted = ['cause'];
  return data;
}
