// Runs an error base, and gives the error its message and cause.
import { type Bag, type Constructor, hasOwn, isArray, isObject, toArray } from '../../engine';
import { isBuiltIn } from '../../engine/function-text';
import { conceal, discard, type Traced } from '../../engine/objects';
import type { Create } from '../../errors/create';
import { FIELD, FOREIGN } from '../../kernel/flags';
import type { Shape } from '../../kernel/records';
import { findMember, findStatic, unwrap } from '../../kernel/shape';
import { baseArguments } from '../bases/arguments';
import { constructorMember } from '../members/construct';

export function setMessage(error: Bag & Traced, message: unknown): void {
  if (message === undefined) return;
  if (error.__trace) error.__trace.given = message;
  else conceal(error, 'message', message);
}

export function setCause(error: Bag, options: unknown): void {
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
export function computes(shape: Shape, key: string): boolean {
  const member = findMember(shape, key);
  return !!member && !(member.flags & (FIELD | FOREIGN));
}

/** Runs the base for a child that ignores what it returns, so `blank` itself has to become the error. */
export function inPlaceCreator(type: Constructor): Create {
  return (blank, args) => {
    const made = type.apply(blank, args as unknown[]);
    if (isObject(made) && made !== blank)
      for (const key in { message: 1, cause: 1, errors: 1 }) if (made[key]) conceal(blank, key, made[key]);
    return blank;
  };
}

/** Builds the function that runs the base and sets `message` and `cause`. It leaves the stack for later. */
export function makeCreate(shape: Shape, type: Constructor, createError: Create): Create {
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
