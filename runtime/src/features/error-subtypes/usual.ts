// The usual construction, which a built-in base can do by itself: `new NotFound('text')` on an engine that skips frames.
import { type Bag, type Constructor, getPrototype, hasOwn, isObject } from '../../engine';
import { isBuiltIn } from '../../engine/function-text';
import { LIVE } from '../../engine/keys';
import { reparent } from '../../engine/objects';
import type { ForeignBase, Shape } from '../../kernel/records';
import { findStatic } from '../../kernel/shape';
import { canCapture, withoutStack } from '../../stack/capture';
import { computes, setCause } from './create';

export function makeIsUsual(shape: Shape): (receiver: unknown, args: ArrayLike<unknown>) => boolean {
  const base = (shape.base as ForeignBase).type;
  const takesMessage = isBuiltIn(base) && base.length === 1 && !findStatic(shape, '__baseArgs');
  const canBeUsual = takesMessage && !computes(shape, 'message') && !!canCapture();
  return (receiver, args) =>
    canBeUsual &&
    typeof args[0] === 'string' &&
    isObject(receiver) &&
    getPrototype(receiver) === shape.prototype &&
    !receiver[LIVE] &&
    !shape.family.stackStart;
}

/** An error of class `type` whose stack is still to be captured. */
export function stackless(base: Constructor, args: ArrayLike<unknown>, type: Constructor): Bag {
  const error = withoutStack(base, args);
  // Older built-ins know no cause.
  if (args.length > 1 && !hasOwn(error, 'cause')) setCause(error, args[1]);
  reparent(error, type.prototype);
  return error;
}
