// The dialect of `serializeError`: it takes any value, and stores what it can.
import { builtInName } from '../../codec/binary';
import { classOf, publicKeys } from '../../codec/class-records';
import { readFormats } from '../../codec/field-formats';
import { isError, isErrorLike, isPlain, MAX_DEPTH, read, textOf, unreadable } from '../../codec/inspect';
import { hasOwnJson, ownJson } from '../../codec/own-json';
import { type Path, stepsTo } from '../../codec/path';
import { storedFields } from '../../codec/stored-fields';
import { isObjectTag, tagged, writePrimitive } from '../../codec/tags';
import {
  newWriting,
  type Screen,
  type WriteDialect,
  type Writing,
  writeFields,
  writeInto,
  writeKeys,
  writeList,
  writeTagged,
} from '../../codec/write';
import { writeError } from '../../codec/write-error';
import { type Bag, isArray, isFunction, isObject } from '../../engine';
import { conceal } from '../../engine/objects';
import { tooDeep } from './refusals';

function attempt(step: () => unknown): unknown {
  try {
    return step();
  } catch (reason) {
    return unreadable(reason);
  }
}

function writeValue(value: unknown, path: Path, writing: Writing): unknown {
  const holder: Bag = {};
  writeInto(holder, 'data', value, path, writing);
  return holder.data;
}

/** An instance comes back as a plain object. Its own `toJSON` says what of it may be stored. */
function writeData(object: Bag, path: Path, writing: Writing): unknown {
  const converts = hasOwnJson(object) && !isArray(object) && !isObjectTag(builtInName(object));
  const source = converts ? ownJson(object) : object;
  if (!isObject(source) || isFunction(source))
    return writePrimitive(isObject(source) || typeof source === 'symbol' ? undefined : source);
  if (isError(source as unknown)) return writeValue(source, path, writing);
  if (isArray(source)) return writeList(source, path, writing);
  const tag = builtInName(source);
  if (isObjectTag(tag)) return writeTagged(tag, source, path, writing);
  const type = !isPlain(object) && classOf(object);
  if (!type) return writeKeys(source, path, writing);
  const fields = storedFields(object, source, publicKeys(source), readFormats(type));
  return writeFields({}, fields, path, writing);
}

function writeObject(object: Bag, path: Path, writing: Writing): unknown {
  try {
    const isRecord = !path || isError(object) || (!isPlain(object) && isErrorLike(object));
    return (isRecord ? writeError : writeData)(object, path, writing);
  } catch (reason) {
    if (isError(reason) && reason.code === 'ERROR_TOO_DEEP') throw reason;
    return unreadable(reason);
  }
}

function makeDialect(): WriteDialect {
  return {
    isExact: false,
    // The properties of the deepest error lie one level further down.
    maxDepth: MAX_DEPTH + 1,
    tooDeep,
    attempt,
    read,
    refer: (earlier) => tagged('ref', stepsTo(earlier.path)),
    writeObject,
  };
}

const DIALECT = /* @__PURE__ */ makeDialect();

function hasMessage(value: unknown): boolean {
  return isObject(value) && !isFunction(value) && attempt(() => typeof value.message === 'string') === true;
}

/** A thrown value without a message becomes the cause of an error. */
export function storedError(thrown: unknown, screen?: Screen): Bag {
  let error = thrown;
  if (!isError(thrown) && !hasMessage(thrown)) {
    error = { message: textOf(thrown) };
    conceal(error as Bag, 'cause', thrown);
  }
  const data = writeValue(error, undefined, newWriting(DIALECT, screen));
  // A Proxy may refuse to be looked at.
  return isObject(data) ? data : storedError(data, screen);
}
