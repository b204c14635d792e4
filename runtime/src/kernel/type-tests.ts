import { type Bag, isFunction, isObject } from '../engine';
import { SHAPE, STAGE } from '../engine/keys';
import { refuse } from '../refusals/refuse';
import { features } from './features';
import refusals from './refusals.json';
import { unwrap } from './shape';

export function isClass(value: unknown): boolean {
  return isFunction(value) && (SHAPE in value || STAGE in value);
}

export function isClassInstance(value: unknown): boolean {
  return isObject(value) && isClass((unwrap(value) as Bag).constructor);
}

/** As `instanceof`, but false where that would throw. */
export function isInstanceOf(type: unknown, value: unknown): boolean {
  try {
    return !!value && unwrap(value) instanceof (type as new () => unknown);
  } catch {
    return false;
  }
}

/** The same, and for interfaces and traits too, if there are any. */
export function classIsA(type: unknown, value: unknown): boolean {
  return (features.interfaces?.isA || isInstanceOf)(type, value);
}

export function assertIsA(type: unknown, value: unknown, message?: string): void {
  if (classIsA(type, value)) return;
  if (message) throw new TypeError(message);
  refuse(refusals, 'NOT_AN_INSTANCE', type);
}
