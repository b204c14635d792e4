// Runs any error constructor for a child, and gets a real error where ES5 code by itself would get a plain object.
import type { Bag, Constructor, Fn } from '../engine';
import { withoutStack } from '../stack/capture';
import { conceal, reparent } from './objects';

/** Runs a parent for `blank`, which has the child's prototype. `inPlace` asks for `blank` itself to be the error. */
export type Create = (blank: Bag, args: ArrayLike<unknown>, inPlace?: boolean) => Bag;

function sourceHas(type: unknown, pattern: RegExp): boolean {
  return pattern.test(sourceHas.toString.call(type));
}

/** The error types of the DOM look the same, but have a `code` and need `new`. */
export function isBuiltIn(type: Constructor): boolean {
  return sourceHas(type, /\w\(\)\s*\{\s*\[native/) && !('code' in type.prototype);
}

/** Whether `new` makes the right error for any child: true of a class, and assumed where the source is hidden. */
export function followsNewTarget(type: Constructor): boolean {
  return sourceHas(type, /^class\b|new\.target|\[(native |byte)code/);
}

/** Whether it says `Error.captureStackTrace(this, Itself)`, which leaves the constructors of children on top. */
export function pinsStack(type: Constructor): boolean {
  return sourceHas(type, /StackTrace\W+\w+, ?\w+\)/);
}

/** An error that was made for an ancestor of `blank` becomes the child's. Any other object is left as it is. */
function adopt(error: Bag, blank: Bag, inPlace?: boolean): Bag {
  const made = error.constructor;
  const target = blank.constructor;
  if (!made || made === Object || !(target.prototype instanceof made)) return error;
  if (!inPlace) reparent(error, target.prototype);
  if (error instanceof target) return error;
  for (const key in { stack: 1, message: 1, cause: 1, errors: 1 }) if (error[key]) conceal(blank, key, error[key]);
  return blank;
}

export function creatorFor(type: Constructor): Create {
  if (isBuiltIn(type)) return (blank, args, inPlace) => adopt(withoutStack(type, args), blank, inPlace);
  if (followsNewTarget(type)) return (blank, args) => adopt(Reflect.construct(type, args, blank.constructor), blank);
  return (blank, args, inPlace) => {
    const error = adopt(withoutStack(Error as Fn), blank, inPlace);
    const returned = type.apply(error, args as unknown[]) as Bag;
    return adopt(Object(returned) === returned ? returned : error, blank, inPlace);
  };
}
