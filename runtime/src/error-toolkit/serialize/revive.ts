// Rebuilds one error from its serialized form, without its constructor.

import { read, textOf } from '../../codec/inspect';
import { SETTINGS, TEMPLATE } from '../../codec/keys';
import {
  type Bag,
  type Constructor,
  create,
  describe,
  type Fn,
  hasDescriptors,
  hasOwn,
  isFunction,
} from '../../engine';
import { LIVE, SEALED } from '../../engine/keys';
import { conceal, reparent } from '../../engine/objects';
import { shapeOf } from '../../language/shape';
import { withoutStack } from '../../stack/capture';
import { makeLive } from '../define/live';
import { defineData } from './format';

/** A real error of the class, with its fields' defaults. */
export function blankError(type: Constructor): Bag {
  const prototype = type.prototype;
  const real = withoutStack(Error as Fn);
  reparent(real, prototype);
  const error = {}.isPrototypeOf.call(prototype, real) ? real : create(prototype);
  shapeOf(error)?.init.call(error);
  return error;
}

export function restoreField(error: Bag, key: string, value: unknown, isListed: boolean): void {
  const isOwn = hasOwn(error, key);
  // Data never takes the place of a method, or of a record that the runtime keeps.
  if (/^(__proto__|constructor|__trace|classwright\.\d.*)$/.test(key) || (!isOwn && isFunction(read(error, key))))
    return;
  // A readonly field is an accessor.
  if (isOwn && hasDescriptors && describe(error, key).set) error[key] = value;
  else (isListed ? defineData : conceal)(error, key, value);
}

/** Makes the message follow the fields again, unless it then comes out differently. */
function restoreLive(error: Bag, data: Bag, message: unknown, stack: unknown): void {
  const trace = makeLive.call(error);
  if (typeof data.$template === 'string') conceal(error, TEMPLATE, data.$template);
  trace.given = typeof data.$given === 'string' ? data.$given : undefined;
  trace.skipsTemplate = read(error, 'message') !== message;
  if (read(error, 'message') !== message) conceal(error, 'message', message);
  try {
    error.stack = stack;
  } catch {
    // A function under `lines` needs something that was not carried.
    conceal(error, 'stack', stack);
  }
}

/** Runs once the fields are set, since a live message reads them. */
export function finishError(error: Bag, data: Bag, message: unknown, stack: unknown): void {
  if (data.name !== undefined && read(error, 'name') !== data.name) conceal(error, 'name', textOf(data.name));
  if (error[LIVE] || (error[SETTINGS] && data.$template !== undefined)) restoreLive(error, data, message, stack);
  else {
    conceal(error, 'message', message);
    conceal(error, 'stack', stack);
  }
  if (shapeOf(error)?.hasReadonly) conceal(error, SEALED, true);
}
