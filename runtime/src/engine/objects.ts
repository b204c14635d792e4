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

/** The object that `object` has `key` from: itself or a prototype. Needs ES5, as do the compilers' helpers for classes. */
export function holderOf(object: object, key: string): Bag | undefined {
  return !object || {}.hasOwnProperty.call(object, key)
    ? (object as Bag)
    : holderOf(Object.getPrototypeOf(object), key);
}

/** The descriptor of an own or inherited property, which is empty if there is none. Reading it runs no getter. */
export function lookUp(object: object, key: string): PropertyDescriptor {
  return Object.getOwnPropertyDescriptor(holderOf(object, key) || {}, key) || {};
}

/** As `instanceof`, which would run a class's own `Symbol.hasInstance`. */
export function inherits(object: unknown, prototype: object): boolean {
  return {}.isPrototypeOf.call(prototype, object as object);
}
