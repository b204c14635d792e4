// What reading a filter, a sort or an update needs to know of a class, and the checks that they share.
import { messageOf, quoted, refuse } from '../refuse';
import { isDate, isPlain, isRegExp, MAX_DEPTH } from '../values/documents';
import { operatorsIn } from './op';

/** A place in a record. */
export interface Place {
  /** The stored names that lead here. */
  path: string[];
  /** The place that these field names lead to from here. Nothing, if one of them is not stored. */
  find(steps: string[]): Place | undefined;
  /** A value of the field as it is stored. */
  encode(value: unknown): unknown;
  /** One item of the field's array as it is stored. */
  encodeItem(value: unknown): unknown;
  /** Throws if a record with this stored value here could not be loaded. */
  check(stored: unknown): void;
}

/** Where a reader is: `label` is the user's own path, for messages. */
export interface Scope {
  code: 'BAD_FILTER' | 'BAD_UPDATE' | 'BAD_OPTION';
  place: Place;
  label: string;
  depth: number;
}

const asItIs = (value: unknown): unknown => value;

/** For instances themselves, which have no stored names. */
export function livePlace(path: string[] = []): Place {
  return { path, find: (steps) => livePlace([...path, ...steps]), encode: asItIs, encodeItem: asItIs, check: asItIs };
}

export function rootScope(code: Scope['code'], place: Place): Scope {
  return { code, place, label: '', depth: 0 };
}

export function reject(scope: Scope, reason: string): never {
  if (scope.code === 'BAD_OPTION')
    refuse(scope.code, `The index of ${quoted(scope.label)}`, `written otherwise: ${reason}`);
  return refuse(scope.code, scope.label ? quoted(scope.label) : 'records', reason);
}

export function deeper(scope: Scope): Scope {
  if (scope.depth >= MAX_DEPTH) reject(scope, `it is nested more than ${MAX_DEPTH} levels deep, or holds itself`);
  return { ...scope, depth: scope.depth + 1 };
}

/** Whether a name can be a step of a dotted path. */
export function isStep(name: string): boolean {
  return name !== '' && name !== '__proto__' && !/^\$|[.\0]/.test(name);
}

/** Follows a dotted path of field names. `path` is the same in stored names. */
export function enter(outer: Scope, dotted: string): { scope: Scope; path: string } {
  const named = { ...deeper(outer), label: outer.label ? `${outer.label}.${dotted}` : dotted };
  const steps = dotted.split('.');
  if (steps.length > MAX_DEPTH) reject(named, `a path has at most ${MAX_DEPTH} parts`);
  if (!steps.every(isStep)) reject(named, 'no part of a path may be empty, start with $ or be __proto__');
  const place = outer.place.find(steps) ?? reject(named, "'static serialize' leaves it out of the record");
  const stored = place.path.slice(outer.place.path.length);
  if (!stored.every(isStep)) reject(named, 'a path cannot hold the name that it is stored under');
  return { scope: { ...named, place }, path: stored.join('.') };
}

/** Refuses whatever in a value could be taken for an operator, or would be dropped on the way to a back end. */
export function checkValue(scope: Scope, value: unknown): void {
  if (value === undefined) reject(scope, 'a value is undefined. Leave it out, or use null');
  if (typeof value === 'function' || typeof value === 'symbol') reject(scope, `a ${typeof value} is not a value`);
  if (isRegExp(value)) reject(scope, 'a regular expression cannot stand here. Use op({ $regex })');
  if (isDate(value) && Number.isNaN(value.getTime())) reject(scope, 'the date is invalid');
  if (Array.isArray(value)) for (const item of value) checkValue(deeper(scope), item);
  if (!isPlain(value)) return;
  if (operatorsIn(value).length) reject(scope, 'op(...) cannot stand inside a value. Use a dotted path');
  for (const name of Object.keys(value)) {
    if (name.startsWith('$')) reject(scope, `a value has the key ${quoted(name)}. Operators stand inside op(...)`);
    if (name === '__proto__' || name.includes('\0')) reject(scope, `a value has the key ${quoted(name)}`);
    checkValue(deeper(scope), value[name]);
  }
}

export function readValue(scope: Scope, value: unknown, encode: 'encode' | 'encodeItem' = 'encode'): unknown {
  checkValue(scope, value);
  let stored: unknown;
  try {
    stored = scope.place[encode](value);
  } catch (error) {
    reject(scope, `the value does not suit the field (${messageOf(error)})`);
  }
  // An instance's fields and a converter's result have not been seen yet.
  if (stored !== value) checkValue(scope, stored);
  return stored;
}
