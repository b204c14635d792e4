// The dialect of `parse`.
import { seal } from '../../codec/blank';
import { escapeKey, unescapeKey } from '../../codec/data-keys';
import { isError, kindOf, type Memory, newMemory, textOf } from '../../codec/inspect';
import { readJson } from '../../codec/json';
import { descend, type Path } from '../../codec/path';
import { type Entry, enter, newReading, type Reading, readChild, readValue } from '../../codec/read';
import { readError } from '../../codec/read-error';
import {
  blankTarget,
  isPassedOver,
  NO_FIELD,
  type Restorer,
  restorerOf,
  setField,
  takesData,
} from '../../codec/restore';
import { LATEST_VERSION } from '../../codec/tags';
import { callFromJson, deserialized } from '../../codec/user-code';
import { type Bag, type Constructor, each, hasOwn, isArray, isFunction, isObject } from '../../engine';
import { refuse, show } from '../../refusals/refuse';
import { MAX_DEPTH, refuseAt, refuseDepth } from '../refusals';
import { cannotRevive, openBlank } from '../reviving';
import { type Classes, findClass, readClasses, refuseSharedNames } from './classes';

const REFUSALS = {
  MALFORMED: ['SyntaxError', 'The text is not what stringify writes: {1} at {0}'],
  NEWER_DATA: [
    'RangeError',
    'The text is in format version {0}, and this runtime reads up to {1}; upgrade classwright',
  ],
};

function malformed(path: Path, found: string): never {
  return refuseAt(REFUSALS, 'MALFORMED', path, found);
}

function readInstance(
  type: Constructor,
  restorer: Restorer,
  data: Bag,
  path: Path,
  reading: Reading,
  entry?: Entry,
): Bag {
  const instance = enter(entry, openBlank(type, restorer, path));
  for (const stored in data) {
    if (stored === '$class' || !hasOwn(data, stored)) continue;
    const key = unescapeKey(stored);
    if (key === undefined) {
      // A class that was an error when the text was written need not be one now.
      if (/^\$(error|unlisted|given|template)$/.test(stored)) continue;
      malformed(descend(path, stored), 'an unknown tag');
    }
    const target = blankTarget(instance, key, restorer);
    if (isPassedOver(target, data, escapeKey)) continue;
    if (!takesData(target)) cannotRevive(descend(path, target.field), NO_FIELD);
    const value = readChild(data[stored], path, target.field, reading);
    const format = target.format;
    setField(instance, target, format ? deserialized(value, format, descend(path, target.field), cannotRevive) : value);
  }
  if (restorer.hasReadonly) seal(instance, true);
  return instance;
}

function readOwnJson(type: Constructor, data: Bag, path: Path, reading: Reading): unknown {
  for (const key in data)
    if (key !== '$class' && key !== '$json' && hasOwn(data, key)) malformed(descend(path, key), 'data beside $json');
  if (!isFunction((type as unknown as Bag).fromJSON)) cannotRevive(path, `${show(type)} has no static fromJSON`);
  const instance = callFromJson(type, readChild(data.$json, path, '$json', reading), path, cannotRevive);
  return isObject(instance) ? instance : cannotRevive(path, `${show(type)}.fromJSON gave ${kindOf(instance)}`);
}

function readingOf(shared: unknown[], classes: Classes): Reading {
  const restorers: Memory<Restorer> = newMemory();
  return newReading({
    isExact: true,
    maxDepth: MAX_DEPTH,
    recordKey: '$class',
    remembersAll: false,
    tooDeep: refuseDepth,
    malformed,
    cannotRevive,
    follow: (index) => (typeof index === 'number' && isObject(shared[index]) ? shared[index] : undefined),
    readRecord(data, path, reading, entry) {
      const name = data.$class;
      if (typeof name !== 'string') malformed(path, `${kindOf(name)} for the name of a class`);
      const type = findClass(classes, name, path);
      if (hasOwn(data, '$json')) return enter(entry, readOwnJson(type, data, path, reading));
      const restorer = restorerOf(type, restorers);
      return restorer.isError
        ? readError(type, data, restorer.formats, path, reading, entry)
        : readInstance(type, restorer, data, path, reading, entry);
    },
  });
}

function readDocument(text: unknown): Bag {
  if (typeof text !== 'string') malformed(undefined, `${kindOf(text)} for a string`);
  let document: unknown;
  try {
    document = readJson(text);
  } catch (reason) {
    malformed(undefined, `invalid JSON (${textOf(reason)})`);
  }
  const version = isObject(document) ? document.classwright : undefined;
  if (typeof version === 'number' && version > LATEST_VERSION) refuse(REFUSALS, 'NEWER_DATA', version, LATEST_VERSION);
  if (version !== 1 && version !== LATEST_VERSION) malformed(undefined, 'no known format version');
  if (!hasOwn(document, 'value')) malformed(undefined, 'no value');
  return document as Bag;
}

function readRoot(document: Bag, classes: Classes): unknown {
  const shared = isArray(document.shared) ? document.shared : [];
  try {
    return readValue(document.value, undefined, readingOf(shared, classes));
  } catch (reason) {
    if (!shared.length || !isError(reason) || reason.code !== 'NESTED_TOO_DEEP') throw reason;
  }
  // Reordered keys may enter a long chain of references from its far end. The shared list has the order of writing.
  const reading = readingOf(shared, classes);
  each(shared, (data) => readValue(data, undefined, reading, true));
  return readValue(document.value, undefined, reading);
}

export function parse(text: unknown, given?: unknown): unknown {
  const classes = readClasses(given);
  const value = readRoot(readDocument(text), classes);
  refuseSharedNames(classes);
  return value;
}
