import { isError, type Memory, newMemory } from '../../codec/inspect';
import { LOST_CLASS } from '../../codec/keys';
import { type Bag, type Constructor, each, hasOwn, isArray, isFunction, isObject } from '../../engine';
import { conceal } from '../../engine/objects';
import { refuse } from '../misuse';
import { classFinder, type FindClass } from './classes';
import { defineData, descend, FORMAT_VERSION, type Path, showPath, unescapeKey } from './format';
import { blankError, finishError, restoreField } from './revive';

interface Reading {
  root: Bag;
  findClass: FindClass;
  /** What each piece of data has become. An object is entered before it is filled, so that cycles close. */
  revived: Memory<unknown>;
}

function malformed(path: Path | undefined, found: unknown): never {
  return refuse('BAD_ERROR_DATA', showPath(path), found);
}

function eachProperty(data: Bag, visit: (key: string, stored: string) => void): void {
  for (const stored in data) {
    const key = hasOwn(data, stored) ? unescapeKey(stored) : undefined;
    if (key !== undefined) visit(key, stored);
  }
}

function readError(data: Bag, path: Path | undefined, reading: Reading): Bag {
  const version = data.$error;
  if (typeof version === 'number' && version > FORMAT_VERSION) refuse('NEWER_ERROR_DATA', version, FORMAT_VERSION);
  if (version !== FORMAT_VERSION) malformed(path, version === undefined ? 'no $error version' : 'a bad $error version');
  const type = typeof data.$class === 'string' ? reading.findClass(data.$class) : undefined;
  const error = blankError(type || (Error as unknown as Constructor));
  if (!type && typeof data.$class === 'string') conceal(error, LOST_CLASS, data.$class);
  reading.revived.set(data, error);

  const unlisted: Bag = {};
  if (isArray(data.$unlisted))
    each(data.$unlisted, (key) => typeof key === 'string' && defineData(unlisted, key, true));
  let message: unknown = '';
  let stack: unknown;
  eachProperty(data, (key, stored) => {
    const value = readValue(data[stored], descend(path, stored), reading);
    if (key === 'message') message = value;
    else if (key === 'stack') stack = value;
    else if (key !== 'name') restoreField(error, key, value, !hasOwn(unlisted, key));
  });
  finishError(error, data, message, stack);
  return error;
}

/** A reference is the list of keys that leads to the value from the root. */
function readReference(keys: unknown, path: Path | undefined, reading: Reading): unknown {
  if (!isArray(keys)) malformed(path, 'a reference without a path');
  let target: unknown = reading.root;
  each(keys, (key) => {
    if (!isObject(target) || isObject(key) || !hasOwn(target, key as string)) malformed(path, 'a reference to nothing');
    target = target[key as string];
  });
  if (isObject(target) && target.$type === 'ref') malformed(path, 'a reference to a reference');
  return readValue(target, path, reading);
}

function readCollection(data: Bag, path: Path | undefined, reading: Reading): unknown {
  const isMap = data.$type === 'Map';
  const collection = isMap ? new Map() : new Set();
  reading.revived.set(data, collection);
  each(readValue(data.value, descend(path, 'value'), reading) as unknown[], (item) => {
    if (!isMap) (collection as Set<unknown>).add(item);
    else if (isArray(item)) (collection as Map<unknown, unknown>).set(item[0], item[1]);
    else malformed(path, 'a Map entry that is no pair');
  });
  return collection;
}

function readTagged(data: Bag, path: Path | undefined, reading: Reading): unknown {
  const type = data.$type;
  const value = data.value;
  const text = typeof value === 'string' ? value : '';
  if (type === 'undefined') return undefined;
  if (type === 'ref') return readReference(value, path, reading);
  // MuJS reads '-0' as NaN.
  if (type === 'number' && text) return text === '-0' ? -0 : Number(text);
  if (type === 'bigint' && /^-?\d+$/.test(text)) return typeof BigInt === 'function' ? BigInt(text) : text;
  if (type === 'Date') return new Date(typeof value === 'number' ? value : NaN);
  if ((type === 'Map' || type === 'Set') && isArray(value))
    return typeof Map === 'function' ? readCollection(data, path, reading) : readValue(value, path, reading);
  if (type === 'RegExp' && text) {
    const end = text.lastIndexOf('/');
    try {
      return new RegExp(text.slice(1, end), text.slice(end + 1));
    } catch {
      // An older engine keeps the pattern as text.
      return text;
    }
  }
  return malformed(path, 'an unknown or incomplete $type');
}

function readValue(data: unknown, path: Path | undefined, reading: Reading): unknown {
  if (isFunction(data)) malformed(path, data);
  if (!isObject(data)) return data;
  const known = reading.revived.get(data);
  if (known) return known;
  if (hasOwn(data, '$error')) return readError(data, path, reading);
  if (hasOwn(data, '$type')) {
    const value = readTagged(data, path, reading);
    reading.revived.set(data, value);
    return value;
  }
  const result = (isArray(data) ? [] : {}) as Bag;
  reading.revived.set(data, result);
  if (isArray(data))
    for (let at = 0; at < data.length; at++) result[at] = readValue(data[at], descend(path, at), reading);
  else
    eachProperty(data, (key, stored) =>
      defineData(result, key, readValue(data[stored], descend(path, stored), reading)),
    );
  return result;
}

/** Revives built-in, dotted and listed classes. Any other becomes an Error that keeps its name and data. */
export function deserializeError(data: unknown, classes?: unknown): Bag {
  const findClass = classFinder(classes);
  if (typeof data === 'string') malformed(undefined, 'a string (if it is JSON, parse it first)');
  if (!isObject(data) || isFunction(data)) malformed(undefined, data);
  if (isError(data)) return data;
  return readError(data, undefined, { root: data, findClass, revived: newMemory() });
}
