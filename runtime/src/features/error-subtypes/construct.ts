// Classes of the language whose base is an error.
import {
  type Bag,
  type Constructor,
  create,
  type Fn,
  getPrototype,
  hasDescriptors,
  hasOwn,
  isArray,
  isFunction,
  isObject,
  tagOf,
  toArray,
} from '../../engine';
import { followsNewTarget, isBuiltIn, pinsStack } from '../../engine/function-text';
import { LIVE, SEALED, STAGE } from '../../engine/keys';
import { conceal, discard, type Traced } from '../../engine/objects';
import { type Create, creatorFor } from '../../errors/create';
import { features } from '../../kernel/features';
import { FIELD, FOREIGN } from '../../kernel/flags';
import type { ForeignBase, Shape } from '../../kernel/records';
import { findMember, findStatic, lastLayer, unwrap } from '../../kernel/shape';
import { canCapture } from '../../stack/capture';
import { refreshHeader } from '../../stack/header';
import { restack } from '../../stack/position';
import { baseArguments, isPlainChild } from '../bases/arguments';
import { constructorMember } from '../members/construct';
import { publishViews } from './publish-views';

function setMessage(error: Bag & Traced, message: unknown): void {
  if (message === undefined) return;
  if (error.__trace) error.__trace.given = message;
  else conceal(error, 'message', message);
}

function setCause(error: Bag, options: unknown): void {
  if (isObject(options) && 'cause' in options) conceal(error, 'cause', options.cause);
}

/** The `__super` of the first constructor above an error. */
export function errorSuper(this: unknown, first?: unknown, second?: unknown, third?: unknown): void {
  const error = unwrap(this) as Bag;
  const isAggregate = isArray(first) && isArray(error.errors);
  if (isAggregate) conceal(error, 'errors', first.slice());
  setMessage(error, isAggregate ? second : first);
  setCause(error, isAggregate ? third : second);
}

/** Whether the class's own getter or method, rather than a stored value, answers for `key`. */
function computes(shape: Shape, key: string): boolean {
  const member = findMember(shape, key);
  return !!member && !(member.flags & (FIELD | FOREIGN));
}

/** Runs the base for a child that ignores what it returns, so `blank` itself has to become the error. */
function inPlaceCreator(type: Constructor): Create {
  return (blank, args) => {
    const made = type.apply(blank, args as unknown[]);
    if (isObject(made) && made !== blank)
      for (const key in { message: 1, cause: 1, errors: 1 }) if (made[key]) conceal(blank, key, made[key]);
    return blank;
  };
}

/** Builds the function that runs the base and sets `message` and `cause`. It leaves the stack for later. */
function makeCreate(shape: Shape, type: Constructor, createError: Create): Create {
  const builtIn = isBuiltIn(type);
  const hasConstructor = constructorMember(shape);
  const storesMessage = !computes(shape, 'message');
  // AggregateError takes a list before the message, and SuppressedError two errors.
  const takesErrors = builtIn && type.length > 1;
  const alwaysPasses = findStatic(shape, '__baseArgs') || !(builtIn || hasConstructor);

  return (blank, args) => {
    const message = args[0];
    let error: Bag;
    if (alwaysPasses || (takesErrors && (hasConstructor ? isArray : isObject)(message))) {
      error = createError(blank, alwaysPasses ? baseArguments(shape, toArray(args)) : args);
      if (!builtIn && !error.message && storesMessage) setMessage(error, message);
    } else {
      // A built-in converts its message, so it is given only a string.
      const isPassed = builtIn && !takesErrors && storesMessage && typeof message === 'string';
      error = createError(blank, isPassed ? [message] : takesErrors ? [[]] : []);
      if (!isPassed && storesMessage) setMessage(error, message);
    }
    if (!hasOwn(error, 'cause')) setCause(error, args[1]);
    if (!builtIn && shape.name) discard(error, 'name');
    return error;
  };
}

/** An assignment in a constructor makes a listed property, if the error had none of that name. */
function keepUnlisted(error: Bag, key: string): void {
  if (hasDescriptors && {}.propertyIsEnumerable.call(error, key)) conceal(error, key, error[key]);
}

/** `construct` runs `__construct` and gives the finished instance. */
export function errorConstructor(shape: Shape, construct: Fn): Constructor {
  const key = lastLayer(shape).key;
  const family = shape.family;
  const prototype = shape.prototype;
  const base = (shape.base as ForeignBase).type;
  const needsNew = followsNewTarget(base) && !isBuiltIn(base);
  const createError = makeCreate(shape, base, creatorFor(base));
  const createInPlace = needsNew ? createError : makeCreate(shape, base, inPlaceCreator(base));
  const baseCaptures = needsNew && !pinsStack(base);
  const isComputed = computes(shape, 'name') || computes(shape, 'message');
  const isField = (name: string): unknown => findMember(shape, name)?.key === name;
  if (shape.name && !hasOwn(prototype, 'name') && !computes(shape, 'name')) conceal(prototype, 'name', shape.name);
  // MuJS has no empty message to inherit.
  if (!('message' in prototype)) conceal(prototype, 'message', '');

  let isFirst = true;
  return function () {
    const stackStart = family.stackStart;
    family.stackStart = undefined;
    // A `use` stage or a static view may stand between the constructor and its caller.
    const between = stackStart || (isFunction(this) && hasOwn(this, STAGE) && this);
    const blank = isObject(this) && this[key] ? this : create(prototype);
    // A plain child ignores what its parent returns, whether it was reached by `new` or by a class above it.
    const inPlace = getPrototype(blank) !== prototype && (isPlainChild(blank) || tagOf(blank) === 'Error');
    const error = (inPlace ? createInPlace : createError)(blank, arguments);
    const holder = error[LIVE] ? ((error[LIVE] as Fn)() as Bag) : error;

    if (!canCapture()) restack(error, holder, new Error(), stackStart ? 3 : between ? 2 : 1, isField);
    else if (!baseCaptures || between || holder !== error)
      Error.captureStackTrace(holder, (between || blank.constructor) as Fn);

    if (isFirst && !inPlace) {
      isFirst = false;
      features.bases?.inspect(shape, error);
    }

    const name = !isComputed && holder.name;
    const message = isComputed ? '' : holder.message;
    const outer = family.constructing;
    family.constructing = error;
    try {
      if (shape.hasReadonly) conceal(error, SEALED, false);
      shape.init.call(error);
      return construct.apply(error, arguments as unknown as unknown[]);
    } finally {
      publishViews(error);
      family.constructing = outer;
      const isStale = isComputed || holder.name !== name || holder.message !== message || typeof message !== 'string';
      if (isStale && holder === error) refreshHeader(error, message);
      keepUnlisted(error, 'name');
      keepUnlisted(error, 'message');
    }
  } as Constructor;
}
