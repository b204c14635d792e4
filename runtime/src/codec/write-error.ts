// The stored form of one error, which is the same in both formats.
import { type Bag, type Constructor, each, hasOwn, isFunction } from '../engine';
import type { Traced } from '../engine/objects';
import { classNameOf } from './class-names';
import { classOf } from './class-records';
import { copyStored, isStoredError } from './copy-stored';
import { defineData, escapeKey } from './data-keys';
import { convertsItself, type FieldFormats, NO_FORMATS, readFormats } from './field-formats';
import { isError, isRecord, read, textOf } from './inspect';
import { LOST_FORMATS, TEMPLATE } from './keys';
import { hasOwnJson, ownJson } from './own-json';
import type { Path } from './path';
import { errorFields, isReshaped, type StoredField, storedFields } from './stored-fields';
import { LATEST_VERSION } from './tags';
import { screened, type Writing, type Written, writeFields } from './write';

/**
 * What errors hold without listing it: those of the language, a SuppressedError's two and a ZodError's issues. A code
 * often comes from the class, as with a DOMException, and would be lost along with it.
 */
function unlistedKeys(error: Bag, isWhole: boolean, writing: Writing): string[] {
  const keys: string[] = [];
  function add(key: string, isCode?: boolean): void {
    if (isCode && !/^(string|number)$/.test(typeof read(error, key))) return;
    const isOwn = hasOwn(error, key);
    if (isOwn ? !{}.propertyIsEnumerable.call(error, key) : isCode && !writing.dialect.isExact) keys.push(key);
  }
  // Asking for each by name is several times faster than a loop.
  if ('cause' in error) add('cause');
  if (!isWhole) return keys;
  if ('errors' in error) add('errors');
  if ('error' in error) add('error');
  if ('suppressed' in error) add('suppressed');
  if ('issues' in error) add('issues');
  if ('code' in error) add('code', true);
  if ('status' in error) add('status', true);
  if ('statusCode' in error) add('statusCode', true);
  return keys;
}

/** What `toJSON` gave, as JSON would take it, with the error's own message, stack and cause. */
function withEssentials(picked: unknown, error: Bag, writing: Writing): Bag {
  const source: Bag = {};
  if (isRecord(picked)) {
    each(errorFields(picked), (key) => {
      const value = writing.dialect.read(picked, key);
      if (value !== undefined && !isFunction(value) && key !== 'cause') defineData(source, key, value);
    });
  }
  source.message = writing.dialect.read(error, 'message');
  source.stack = writing.dialect.read(error, 'stack');
  if (hasOwn(error, 'cause')) source.cause = writing.dialect.read(error, 'cause');
  return source;
}

/** What is to be stored of an error. It is settled before any value is written, which keeps the recursion shallow. */
interface Contents {
  fields: StoredField[];
  unlisted: string[];
  /** What `toJSON` gave, or the error itself, if that is in the stored form already. */
  copy: Bag | undefined;
  /** Whether the fields are those of an object that `toJSON` gave. */
  isPicked: boolean;
}

function contentsOf(error: Bag, picked: unknown, formats: FieldFormats, writing: Writing): Contents {
  const copy = isStoredError(picked) ? picked : undefined;
  const isWhole = picked === error && !copy;
  const source = isWhole ? error : withEssentials(!copy && picked, error, writing);
  const unlisted = unlistedKeys(error, isWhole, writing);
  const names = errorFields(source, read(source, 'message') === undefined ? [] : ['message']);
  const stack = writing.dialect.read(source, 'stack');
  if (stack !== undefined) names.push('stack');
  if (isWhole && unlisted.length) each(unlisted, (key) => names.push(key));
  const fields = storedFields(error, source, names, formats);
  // Reading a stack runs a getter, so once is enough.
  for (let at = 0; at < fields.length; at++) if (fields[at].at === 'stack') fields[at].holder = { stack };
  return { fields, unlisted, copy, isPicked: !isWhole && !copy && isRecord(picked) };
}

function settleContents(error: Bag, type: Constructor, writing: Writing): Contents {
  const found = writing.dialect.attempt(() => {
    const formats = readFormats(type);
    return contentsOf(error, hasOwnJson(error) ? ownJson(error) : error, formats, writing);
  });
  // Where the class fails to say which fields may be stored, a note takes their place.
  if (typeof found !== 'string') return found as Contents;
  const contents = contentsOf(error, { fields: found }, NO_FORMATS, writing);
  contents.isPicked = false;
  return contents;
}

/** The fields whose keys are still free. */
function remaining(contents: Contents, data: Bag, writing: Writing): StoredField[] {
  const fields: StoredField[] = [];
  for (let at = 0; at < contents.fields.length; at++) {
    const stored = contents.fields[at];
    if (stored.format || contents.copy) stored.isTaken ||= hasOwn(data, escapeKey(stored.key));
    if (stored.isTaken && contents.copy) continue;
    if (!writing.dialect.isExact && isReshaped(stored.format)) writing.novelties++;
    fields.push(stored);
  }
  return fields;
}

/** What makes a revived message follow the fields again. It is left out where the message was not stored as it is. */
function writeLiveParts(error: Bag, data: Bag): void {
  if (!('__trace' in error)) return;
  const given = (read(error, '__trace') as Traced['__trace'])?.given;
  if (given !== undefined && data.message === read(error, 'message')) data.$given = textOf(given);
  if (hasOwn(error, TEMPLATE) && typeof error[TEMPLATE] === 'string') data.$template = error[TEMPLATE];
}

/** `error` may be an object that is only like one. */
export function writeError(error: Bag, path: Path, writing: Writing): Bag {
  const before = writing.novelties;
  const name = textOf(read(error, 'name') ?? 'Error');
  const data: Bag = { $error: 1, $class: isError(error) ? classNameOf(error) : name };
  data.name = screened(name, 'name', writing);
  if (LOST_FORMATS in error) writing.novelties++;

  const type = classOf(error) || (Object as unknown as Constructor);
  const contents = settleContents(error, type, writing);
  const written = writing.written.get(error) as Written;
  const outer = writing.copyObject;
  writing.copyObject = undefined;
  if (contents.copy) copyStored(contents.copy, data, written, writing);
  writeFields(data, remaining(contents, data, writing), path, writing);
  writing.copyObject = outer;

  if (data.message === undefined && read(error, 'message') === undefined) data.message = '';
  if (contents.unlisted.length) data.$unlisted ||= contents.unlisted;
  // Fields that lead back to the error would need it before `fromJSON` has made it.
  if (contents.isPicked && !written.reference && convertsItself(type)) {
    data.$fromJSON = true;
    if (writing.dialect.isExact) writing.novelties++;
  }
  writeLiveParts(error, data);
  if (writing.novelties > before) data.$error = LATEST_VERSION;
  return data;
}
