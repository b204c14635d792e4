// Classes of the language whose base is an error.
import {
  type Bag,
  type Constructor,
  create,
  type Fn,
  getPrototype,
  hasDescriptors,
  hasOwn,
  isFunction,
  isObject,
  tagOf,
} from '../../engine';
import { followsNewTarget, isBuiltIn, pinsStack } from '../../engine/function-text';
import { LIVE, SEALED, STAGE } from '../../engine/keys';
import { conceal } from '../../engine/objects';
import { creatorFor } from '../../errors/create';
import { features } from '../../kernel/features';
import type { ForeignBase, Shape } from '../../kernel/records';
import { findMember, lastLayer } from '../../kernel/shape';
import { canCapture } from '../../stack/capture';
import { refreshHeader } from '../../stack/header';
import { restack } from '../../stack/position';
import { isPlainChild } from '../bases/arguments';
import { constructorMember } from '../members/construct';
import { capturingCreator, computes, inPlaceCreator, makeCreate } from './create';
import { publishViews } from './publish-views';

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
  const builtIn = isBuiltIn(base);
  const needsNew = followsNewTarget(base) && !builtIn;
  const createError = makeCreate(shape, base, creatorFor(base));
  const createInPlace = needsNew ? createError : makeCreate(shape, base, inPlaceCreator(base));
  const capturing = capturingCreator(base);
  const createWithStack = capturing && makeCreate(shape, base, capturing);
  const runsCode = !!constructorMember(shape) || shape.setups.length > 0;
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
    const direct = !inPlace && !between && !blank[LIVE] && createWithStack;
    const error = (direct || (inPlace ? createInPlace : createError))(blank, arguments);
    const holder = error[LIVE] ? ((error[LIVE] as Fn)() as Bag) : error;

    if (!canCapture()) restack(error, holder, new Error(), stackStart ? 3 : between ? 2 : 1, isField);
    else if (!(baseCaptures || direct) || between || holder !== error)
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
      if (runsCode || !builtIn) {
        keepUnlisted(error, 'name');
        keepUnlisted(error, 'message');
      }
    }
  } as Constructor;
}
