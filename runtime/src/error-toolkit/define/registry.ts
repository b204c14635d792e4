// Dotted names. They identify a class even when a package is loaded twice.

import { fullNameOf } from '../../codec/class-names';
import { type Constructor, getPrototype, hasOwn, isObject } from '../../engine';

const classes: Record<string, Constructor> = {};

export function register(fullName: string, type: Constructor): void {
  classes[fullName] = type;
}

/** The class that was last defined under a dotted name. */
export function getError(fullName: string): Constructor | undefined {
  return hasOwn(classes, fullName) ? classes[fullName] : undefined;
}

/** The `Symbol.hasInstance` of a class with a dotted name. Subclasses inherit it, and are told apart by `this`. */
export function hasInstance(this: unknown, value: unknown): boolean {
  const prototype = (this as Constructor).prototype;
  const fullName = fullNameOf(prototype);
  for (let at = isObject(value) && getPrototype(value); at; at = getPrototype(at)) {
    if (at === prototype || (fullName && fullNameOf(at) === fullName)) return true;
  }
  return false;
}
