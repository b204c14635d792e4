// Tells the kinds of rule apart.
import { isLanguageType } from '../../codec/class-records';
import { type Bag, type Fn, getPrototype, hasDescriptors, hasOwn, isFunction, isObject, tagOf } from '../../engine';
import { readsLikeConstructor } from '../../engine/function-text';

export function isStandardSchema(rule: unknown): boolean {
  return isObject(rule) && isFunction((rule['~standard'] as Bag | undefined)?.validate);
}

/** Whether the rule is an object of rules by key. */
export function isKeyed(rule: unknown): rule is Bag {
  return tagOf(rule) === 'Object' && isObject(rule) && !isStandardSchema(rule);
}

function hasMembers(prototype: Bag): boolean {
  for (const name in prototype) if (name !== 'constructor') return true;
  if (!hasDescriptors) return false;
  const above = getPrototype(prototype);
  return Object.getOwnPropertyNames(prototype).length > 1 || !!(above && getPrototype(above));
}

/**
 * Whether a function is a type to test against, or else one to call. ES5 syntax does not say, and names do not survive
 * minifying, so a constructor is known by its prototype, or by a body that sets up `this` or is empty.
 */
export function isType(fn: Fn): boolean {
  if (isLanguageType(fn)) return true;
  const prototype = fn.prototype;
  if (!isObject(prototype) || !hasOwn(fn, 'prototype')) return false;
  return hasMembers(prototype) || readsLikeConstructor(fn);
}
