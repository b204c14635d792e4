// The dialect of `deserializeError`.
import { builtInError, ownName } from '../../codec/class-names';
import { follow } from '../../codec/copy-stored';
import { NO_FORMATS, readFormats } from '../../codec/field-formats';
import { isError, isErrorClass, MAX_DEPTH } from '../../codec/inspect';
import { LOST_CLASS, LOST_FORMATS } from '../../codec/keys';
import { type Path, refusalAt } from '../../codec/path';
import { type Entry, newReading, type Reading, readValue } from '../../codec/read';
import { readError } from '../../codec/read-error';
import { LATEST_VERSION } from '../../codec/tags';
import { type Bag, type Constructor, each, hasOwn, isArray, isFunction, isObject, keysOf } from '../../engine';
import { conceal } from '../../engine/objects';
import { refuse, show } from '../../refusals/refuse';
import { getError } from '../define/registry';
import { placeOf, tooDeep } from './refusals';

const REFUSALS = {
  BAD_ERROR_DATA: ['TypeError', 'deserializeError expects what serializeError gave, but found {1} at {0}'],
  BAD_ERROR_CLASSES: [
    'TypeError',
    'deserializeError expects a list of error classes with distinct names, or an object of them by name, but found {0}',
  ],
  NEWER_ERROR_DATA: [
    'RangeError',
    'The error was serialized in format {0}, and this runtime reads up to {1}; upgrade classwright',
  ],
};

function malformed(path: Path, found: string, cause?: unknown): never {
  const error = refusalAt(REFUSALS, 'BAD_ERROR_DATA', placeOf(path), [found]);
  if (cause !== undefined) conceal(error, 'cause', cause);
  throw error;
}

function cannotRevive(path: Path, why: string, cause?: unknown): never {
  return malformed(path, `data that cannot be revived (${why})`, cause);
}

function refuseSharedName(name: string, path: Path): never {
  const error = refusalAt(REFUSALS, 'BAD_ERROR_CLASSES', `two named ${name} for ${placeOf(path)}`, []);
  error.path = placeOf(path);
  throw error;
}

type FindClass = (name: string, path: Path) => Constructor | undefined;

/** `classes` is a class, a list, or an object of them by name. They come before dotted and built-in ones. */
function classFinder(classes: unknown): FindClass {
  // The prefixes keep names such as `__proto__` ordinary, and a name that the caller gave apart from a class's own.
  const listed: Record<string, unknown> = {};
  function add(type: unknown, alias?: string): void {
    if (!isErrorClass(type)) refuse(REFUSALS, 'BAD_ERROR_CLASSES', type);
    const own = `own ${ownName((type as Constructor).prototype as Bag)}`;
    listed[own] = hasOwn(listed, own) && listed[own] !== type ? 'shared' : type;
    if (alias) listed[`given ${alias}`] = type;
  }
  if (isArray(classes)) each(classes, (type) => add(type));
  else if (isFunction(classes)) add(classes);
  else if (isObject(classes)) each(keysOf(classes), (name) => add(classes[name], String(name)));
  else if (classes !== undefined) refuse(REFUSALS, 'BAD_ERROR_CLASSES', classes);
  return (name, path) => {
    const type = classes && (listed[`given ${name}`] || listed[`own ${name}`]);
    if (type === 'shared') refuseSharedName(name, path);
    return (type as Constructor | undefined) || getError(name) || builtInError(name);
  };
}

function checkVersion(version: unknown, path: Path): void {
  if (typeof version === 'number' && version > LATEST_VERSION)
    refuse(REFUSALS, 'NEWER_ERROR_DATA', version, LATEST_VERSION);
  if (version !== 1 && version !== LATEST_VERSION) malformed(path, 'a bad $error version');
}

function readRecord(findClass: FindClass, data: Bag, path: Path, reading: Reading, entry?: Entry): Bag {
  checkVersion(data.$error, path);
  const name = data.$class;
  if (name !== undefined && typeof name !== 'string') malformed(path, 'a $class that is no name');
  const type = name === undefined ? undefined : findClass(name, path);
  // In version 1 an error's fields are as they were, whatever `'static serialize'` says.
  const isShaped = data.$error !== 1;
  const formats = type && isShaped ? readFormats(type) : NO_FORMATS;
  const error = readError(type || (Error as unknown as Constructor), data, formats, path, reading, entry);
  if (!type && name !== undefined) conceal(error, LOST_CLASS, name);
  if (!type && isShaped) conceal(error, LOST_FORMATS, true);
  return error;
}

/** Revives built-in, dotted and listed classes. Any other becomes an Error that keeps its name and data. */
export function deserializeError(data: unknown, classes?: unknown): unknown {
  const findClass = classFinder(classes);
  if (typeof data === 'string') malformed(undefined, 'a string (if it is JSON, parse it first)');
  if (!isObject(data) || isFunction(data)) malformed(undefined, show(data));
  if (isError(data as unknown)) return data;
  if (isArray(data) || !hasOwn(data, '$error')) malformed(undefined, 'no $error version');
  const reading = newReading({
    isExact: false,
    maxDepth: MAX_DEPTH + 1,
    recordKey: '$error',
    remembersAll: true,
    tooDeep,
    malformed,
    cannotRevive,
    // A reference is the list of keys that leads to the value from the root.
    follow: (keys) => (isArray(keys) ? follow(data, keys) : undefined),
    readRecord: (record, path, _, entry) => readRecord(findClass, record, path, reading, entry),
  });
  return readValue(data, undefined, reading);
}
