// Runs any error constructor for a child, and gets a real error where ES5 code by itself would get a plain object.
import type { Bag, Constructor, Fn } from '../engine';
import { followsNewTarget, isBuiltIn } from '../engine/function-text';
import { conceal, inherits, reparent } from '../engine/objects';
import { withoutStack } from '../stack/capture';

/** Runs a parent for `blank`, which has the child's prototype. */
export type Create = (blank: Bag, args: ArrayLike<unknown>) => Bag;

/** An error that was made for an ancestor of `blank` becomes the child's. Any other object is left as it is. */
function adopt(error: Bag, blank: Bag): Bag {
  const made = error.constructor;
  const target = blank.constructor;
  if (!made || made === Object || !inherits(target.prototype, made.prototype)) return error;
  reparent(error, target.prototype);
  if (inherits(error, target.prototype)) return error;
  // An engine that cannot set a prototype is too old to have given the error more than these.
  if (error.message) conceal(blank, 'message', error.message);
  if (error.stack) conceal(blank, 'stack', error.stack);
  return blank;
}

export function creatorFor(type: Constructor): Create {
  if (isBuiltIn(type)) return (blank, args) => adopt(withoutStack(type, args), blank);
  if (followsNewTarget(type)) return (blank, args) => adopt(Reflect.construct(type, args, blank.constructor), blank);
  return (blank, args) => {
    const error = adopt(withoutStack(Error as Fn), blank);
    const returned = type.apply(error, args as unknown[]) as Bag;
    return adopt(Object(returned) === returned ? returned : error, blank);
  };
}
