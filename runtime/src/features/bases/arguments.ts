// What a foreign base's constructor is called with.

import { type Bag, type Fn, getPrototype } from '../../engine';
import type { Shape } from '../../kernel/records';
import { findStatic, shapeOf } from '../../kernel/shape';
import { constructorMember } from '../members/construct';

/** The arguments for a foreign base's constructor. */
export function baseArguments(shape: Shape, args: unknown[]): unknown[] {
  const chooser = findStatic(shape, '__baseArgs');
  if (chooser) return (chooser.value as Fn).apply(shape.type, args) as unknown[];
  return constructorMember(shape) ? [] : args;
}

/**
 * Whether `receiver` belongs to a hand-written child that says `C.call(this)` and ignores the result.
 * Class syntax, native or compiled, inherits the statics and uses the result.
 */
export function isPlainChild(receiver: Bag): boolean {
  const type = receiver.constructor;
  return !(shapeOf(type) && type.prototype === getPrototype(receiver));
}
