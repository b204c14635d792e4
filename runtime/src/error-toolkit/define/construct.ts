// The `__construct` of a class from `defineError`.

import { unwrap } from '../../codec/class-records';
import { isError, read } from '../../codec/inspect';
import { SETTINGS } from '../../codec/keys';
import {
  type Bag,
  create,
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
import { copyDefault } from '../../features/defaults/copy';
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

/** The argument after the message or the named ones: an object of values, or an error that is the cause. */
function valuesOf(argument: unknown): Bag | undefined {
  if (isError(argument)) return { cause: unwrap(argument) };
  return isObject(argument) ? argument : undefined;
}

function namedValues(names: string[], args: ArrayLike<unknown>): Bag {
  const values: Bag = {};
  const rest = valuesOf(args[names.length]);
  if (rest) for (const key in rest) if (hasOwn(rest, key) && key !== '__proto__') values[key] = rest[key];
  for (let at = 0; at < names.length; at++) if (args[at] !== undefined) values[names[at]] = args[at];
  return values;
}

function readCall(settings: Settings, args: ArrayLike<unknown>): Call {
  const reader = settings.args || (settings.isAggregate && isArray(args[0]) ? AGGREGATE_ARGS : undefined);
  if (!reader && !(args.length === 1 && isPlainObject(args[0]))) {
    const message = args[0] === undefined && isObject(args[1]) ? args[1].message : args[0];
    return { message, values: valuesOf(args[1]) };
  }
  const given = isArray(reader) ? namedValues(reader, args) : reader ? reader.apply(undefined, args as []) : args[0];
  return isObject(given) ? { message: given.message, values: given } : { message: given, values: undefined };
}

function assign(error: Bag, settings: Settings, key: Key, value: unknown): void {
  if (key === 'message' || (value === undefined && key !== 'cause')) return;
  const isDeclared = hasOwn(settings.defaults, key);
  if (key === 'cause' || (key === 'errors' && !isDeclared)) conceal(error, key, value);
  else if (isDeclared || !isReserved(error, key)) error[key] = value;
}

/** The values may come from a request, so an undeclared one never replaces what makes the error work. */
function isReserved(error: Bag, key: Key): boolean {
  return (
    /^(name|stack|template|__proto__|__trace)$/.test(String(key)) ||
    (!hasOwn(error, key) && isFunction(read(error, key)))
  );
}

/** Warns of each name in the option `args` whose argument would be dropped. */
export function warnOfReservedArgs(owner: string, prototype: object, settings: Settings, args: unknown): void {
  if (!isArray(args) || typeof console === 'undefined') return;
  each(args as string[], (name) => {
    if (!hasOwn(settings.defaults, name) && isReserved(create(prototype), name))
      console.warn(`Warning: Argument '${name}' of ${owner} is never set, as errors reserve that name; choose another`);
  });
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
    // A cause that will be replaced stays until then: on MuJS, deleting a property can lose the accessor beside it.
    const isMistaken = settings.args && isObject(arguments[1]) && 'cause' in arguments[1];
    if (isMistaken && !(values && hasOwn(values, 'cause'))) discard(error, 'cause');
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
