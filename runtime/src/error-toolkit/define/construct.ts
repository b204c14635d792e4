// The `__construct` of a class from `defineError`.

import { SETTINGS } from '../../codec/keys';
import {
  type Bag,
  each,
  type Fn,
  getPrototype,
  hasDescriptors,
  hasOwn,
  isArray,
  isFunction,
  isObject,
  type Key,
  keysOf,
} from '../../engine';
import { conceal, discard } from '../../engine/objects';
import { copyDefault } from '../../language/copy';
import { unwrap } from '../../language/shape';
import { POSITIONS, releasePosition } from '../../stack/position';
import { settle, traceOf } from './live';
import type { Settings } from './settings';

/** What a call says: the message, and an object that may hold `cause` and fields. */
interface Call {
  message: unknown;
  values: Bag | undefined;
}

const AGGREGATE_ARGS = ['errors', 'message'];

function isPlainObject(value: unknown): value is Bag {
  if (!isObject(value)) return false;
  const prototype = getPrototype(value);
  return !prototype || hasOwn(prototype, 'isPrototypeOf');
}

function namedValues(names: string[], args: ArrayLike<unknown>): Bag {
  const values: Bag = {};
  const rest = args[names.length];
  if (isObject(rest)) for (const key in rest) if (hasOwn(rest, key) && key !== '__proto__') values[key] = rest[key];
  for (let at = 0; at < names.length; at++) if (args[at] !== undefined) values[names[at]] = args[at];
  return values;
}

function readCall(settings: Settings, args: ArrayLike<unknown>): Call {
  const reader = settings.args || (settings.isAggregate && isArray(args[0]) ? AGGREGATE_ARGS : undefined);
  if (!reader && !(args.length === 1 && isPlainObject(args[0]))) {
    const options = isObject(args[1]) ? args[1] : undefined;
    return { message: args[0] === undefined ? options?.message : args[0], values: options };
  }
  const read = isArray(reader) ? namedValues(reader, args) : reader ? reader.apply(undefined, args as []) : args[0];
  return isObject(read) ? { message: read.message, values: read } : { message: read, values: undefined };
}

function assign(error: Bag, settings: Settings, key: Key, value: unknown): void {
  if (key === 'message' || (value === undefined && key !== 'cause')) return;
  const isDeclared = hasOwn(settings.defaults, key);
  if (key === 'cause' || (key === 'errors' && !isDeclared)) conceal(error, key, value);
  else if (isDeclared) error[key] = value;
  // The values may come from a request, so an undeclared one never replaces what makes the error work.
  else if (!/^(name|stack|template|__proto__|__trace)$/.test(String(key)) && !isFunction(getInherited(error, key)))
    error[key] = value;
}

function getInherited(error: Bag, key: Key): unknown {
  return hasOwn(error, key) ? undefined : error[key];
}

function setGiven(error: Bag, message: unknown): void {
  const trace = traceOf(error);
  if (trace) trace.given = message;
  else if (message !== undefined || hasOwn(error, 'message')) {
    if (error.message !== message) conceal(error, 'message', message === undefined ? '' : message);
  }
}

/**
 * `parentConstructor` is a `__construct` that the class inherits, other than one of these. It is given the message.
 * `takeCall` gives the call if `__baseArgs` has read it for a foreign base, which then decides the message.
 */
export function makeConstruct(settings: Settings, parentConstructor: Fn | undefined, takeCall?: Fn): Fn {
  const defaults = settings.defaults;
  const fallback = defaults.message;
  // Where the engine gives every error a `fileName` or a `line`, a note on that name must wait for the user's value.
  const notedPositions: string[] = [];
  each(POSITIONS, (key) => {
    const isNoted = hasOwn(settings.append, key) || hasOwn(settings.lines, key);
    if (isNoted && !hasOwn(defaults, key) && key in new Error()) notedPositions.push(key);
  });

  const construct = function (this: unknown): void {
    const error = unwrap(this) as Bag;
    const taken = takeCall?.apply(undefined, arguments as unknown as []) as Call | undefined;
    const call = taken || readCall(settings, arguments);
    const values = call.values;
    const message = call.message === undefined ? fallback : call.message;
    const fromBase = taken && (traceOf(error) ? traceOf(error).given : error.message);

    // The language took the first two arguments for a message and options, which only the default call's are.
    if (!fromBase || fromBase === arguments[0]) setGiven(error, message);
    if (settings.args && isObject(arguments[1]) && 'cause' in arguments[1]) discard(error, 'cause');
    for (let at = 0; at < notedPositions.length; at++) releasePosition(error, notedPositions[at]);
    if (parentConstructor) {
      parentConstructor.call(error, message);
      each(keysOf(defaults), (key) => {
        if (error[key] === undefined) error[key] = copyDefault(defaults[key]);
      });
    }
    if (values) for (const key in values) if (hasOwn(values, key)) assign(error, settings, key, values[key]);
    if (!hasDescriptors) settle(error);
  };
  conceal(construct, SETTINGS, settings);
  return construct;
}

/** Gives a foreign base the message, and keeps the call so that a user's `args` function runs once. */
export function forwardToBase(settings: Settings): { baseArgs: Fn; takeCall: Fn } {
  let last: { args: unknown[]; call: Call } | undefined;
  return {
    baseArgs(...args) {
      const call = readCall(settings, args);
      last = { args, call };
      return [call.message === undefined ? settings.defaults.message : call.message];
    },
    takeCall(...args) {
      const kept = last;
      last = undefined;
      // A subclass's constructor may pass on other arguments than it was given.
      if (!kept || kept.args.length !== args.length) return undefined;
      for (let at = 0; at < args.length; at++) if (kept.args[at] !== args[at]) return undefined;
      return kept.call;
    },
  };
}
