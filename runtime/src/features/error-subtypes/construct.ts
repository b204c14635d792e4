// Classes of the language whose base is an error.
import { type Bag, type Constructor, type Fn, hasOwn } from '../../engine';
import { conceal } from '../../engine/objects';
import type { ForeignBase, Shape } from '../../kernel/records';
import { findMember } from '../../kernel/shape';
import { canCapture } from '../../stack/capture';
import { restack } from '../../stack/position';
import { makeBegin } from './begin';
import { computes } from './create';
import { makeFinish } from './finish';
import { builtInArguments, makeIsUsual, setTheRest, stackless } from './usual';

/** `construct` runs `__construct` and gives the finished instance. */
export function errorConstructor(shape: Shape, construct: Fn): Constructor {
  const prototype = shape.prototype;
  const base = (shape.base as ForeignBase).type;
  // Before the V8 that has this, an error that a built-in makes for a function gets a hidden class of its own.
  const walksOnce = 'isError' in Error;
  const isUsual = makeIsUsual(shape);
  const begin = makeBegin(shape);
  const finish = makeFinish(shape, construct);
  const isField = (name: string): unknown => findMember(shape, name)?.key === name;
  if (shape.name && !hasOwn(prototype, 'name') && !computes(shape, 'name')) conceal(prototype, 'name', shape.name);
  // MuJS has no empty message to inherit.
  if (!('message' in prototype)) conceal(prototype, 'message', '');

  // To capture a stack, V8 decodes every frame and each of its variables, so this one captures and others do the rest.
  const type: Constructor = function () {
    if (isUsual(this)) {
      const given = builtInArguments(arguments);
      const error: Bag = walksOnce ? Reflect.construct(base, given, type) : stackless(base, given, type);
      if (!walksOnce) Error.captureStackTrace(error, type);
      setTheRest(error, arguments);
      return finish(error, error, false, arguments);
    }
    const begun = begin(this, arguments);
    if (!canCapture()) restack(begun.error, begun.holder, new Error(), begun.ownFrames, isField);
    else if (begun.above) Error.captureStackTrace(begun.holder, begun.above);
    return finish(begun.error, begun.holder, begun.inPlace, arguments);
  } as Constructor;
  return type;
}
