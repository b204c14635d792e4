// The first half of an error's construction: all that happens before its stack is captured.
import { type Bag, create, type Fn, getPrototype, hasOwn, isFunction, isObject, tagOf } from '../../engine';
import { followsNewTarget, isBuiltIn, pinsStack } from '../../engine/function-text';
import { LIVE, STAGE } from '../../engine/keys';
import { creatorFor } from '../../errors/create';
import type { ForeignBase, Shape } from '../../kernel/records';
import { lastLayer } from '../../kernel/shape';
import { isPlainChild } from '../bases/arguments';
import { inPlaceCreator, makeCreate } from './create';

/** An error on which its base has run. */
export interface Begun {
  error: Bag;
  /** What the stack is kept on. It is an object apart if the message is live. */
  holder: Bag;
  /** Whether the error is the receiver of a plain child. */
  inPlace: boolean;
  /** The function whose caller the stack is to start at, unless it does already. */
  above: Fn | undefined;
  /** How many frames of ours stand above that caller. */
  ownFrames: number;
}

export function makeBegin(shape: Shape): (receiver: unknown, args: ArrayLike<unknown>) => Begun {
  const key = lastLayer(shape).key;
  const family = shape.family;
  const prototype = shape.prototype;
  const base = (shape.base as ForeignBase).type;
  const needsNew = followsNewTarget(base) && !isBuiltIn(base);
  const createError = makeCreate(shape, base, creatorFor(base));
  const createInPlace = needsNew ? createError : makeCreate(shape, base, inPlaceCreator(base));
  const baseCaptures = needsNew && !pinsStack(base);

  return (receiver, args) => {
    const stackStart = family.stackStart;
    family.stackStart = undefined;
    // A `use` stage or a static view may stand between the constructor and its caller.
    const between = stackStart || (isFunction(receiver) && hasOwn(receiver, STAGE) && receiver);
    const blank = isObject(receiver) && receiver[key] ? receiver : create(prototype);
    // A plain child ignores what its parent returns, whether it was reached by `new` or by a class above it.
    const inPlace = getPrototype(blank) !== prototype && (isPlainChild(blank) || tagOf(blank) === 'Error');
    const error = (inPlace ? createInPlace : createError)(blank, args);
    const holder = error[LIVE] ? ((error[LIVE] as Fn)() as Bag) : error;
    const hasStack = baseCaptures && !between && holder === error;
    const above = hasStack ? undefined : ((between || blank.constructor) as Fn);
    return { error, holder, inPlace, above, ownFrames: stackStart ? 3 : between ? 2 : 1 };
  };
}
