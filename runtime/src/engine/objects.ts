// Stands in for engine.ts, whose feature probes would be a tenth of an app that only repairs class syntax.
import type { Bag, Key } from './index';

/** Defines a property that `Object.keys` and JSON pass over, where the engine allows that. */
export function conceal(object: object, key: Key, value: unknown): void {
  try {
    Object.defineProperty(object, key, { value, writable: true, enumerable: false, configurable: true });
  } catch {
    (object as Bag)[key] = value;
  }
}

/** Deletes an own property. Old Rhino would go on to delete an inherited one. */
export function discard(object: Bag, key: string): void {
  if ({}.hasOwnProperty.call(object, key)) delete object[key];
}

/** Does nothing useful on an engine that has neither way. */
export function reparent(object: object, prototype: object): void {
  if (Object.setPrototypeOf) Object.setPrototypeOf(object, prototype);
  else (object as Bag).__proto__ = prototype;
}

/** An error whose message is live keeps its captured stack, and the text that it was given, on an object apart. */
export interface Traced {
  __trace?: Bag;
}
