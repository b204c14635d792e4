// The usual construction, which takes fewer steps: `new` on a class with a built-in base, on an engine that skips frames.
import { type Bag, type Constructor, getPrototype, isObject } from '../../engine';
import { isBuiltIn } from '../../engine/function-text';
import { LIVE } from '../../engine/keys';
import { reparent } from '../../engine/objects';
import type { ForeignBase, Shape } from '../../kernel/records';
import { findStatic } from '../../kernel/shape';
import { canCapture, withoutStack } from '../../stack/capture';
import { computes, setCause, setMessage } from './create';

export function makeIsUsual(shape: Shape): (receiver: unknown) => boolean {
  const base = (shape.base as ForeignBase).type;
  const takesMessage = isBuiltIn(base) && base.length === 1 && !findStatic(shape, '__baseArgs');
  const canBeUsual = takesMessage && !computes(shape, 'message');
  return (receiver) =>
    canBeUsual &&
    !!canCapture() &&
    isObject(receiver) &&
    getPrototype(receiver) === shape.prototype &&
    !receiver[LIVE] &&
    !shape.family.stackStart;
}

/** A built-in converts its message, so it is given only a string. */
export function builtInArguments(args: ArrayLike<unknown>): unknown[] {
  return typeof args[0] === 'string' ? [args[0]] : [];
}

/** An error of class `type` whose stack is still to be captured. */
export function stackless(base: Constructor, args: unknown[], type: Constructor): Bag {
  const error = withoutStack(base, args);
  reparent(error, type.prototype);
  return error;
}

/** Sets what `builtInArguments` held back. */
export function setTheRest(error: Bag, args: ArrayLike<unknown>): void {
  if (typeof args[0] !== 'string') setMessage(error, args[0]);
  if (args.length > 1) setCause(error, args[1]);
}
