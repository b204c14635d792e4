// Tells the kinds of rule apart, and knows the type names.
import {
  type Bag,
  type Fn,
  getPrototype,
  hasDescriptors,
  hasOwn,
  isArray,
  isFunction,
  isObject,
  sourceOf,
  tagOf,
} from '../engine';
import { INTERFACE, SHAPE, STAGE, TRAIT } from '../engine/keys';

export const TYPE_NAMES = 'string number integer boolean bigint symbol function array date object null undefined any';

/** Nothing, if `name` is not a type name. */
export function hasType(value: unknown, name: string): boolean | undefined {
  switch (name) {
    case 'string':
    case 'boolean':
    case 'bigint':
    case 'symbol':
    case 'function':
    case 'undefined':
      return typeof value === name;
    case 'number':
      return typeof value === 'number' && value >= -Infinity;
    case 'integer':
      return typeof value === 'number' && value % 1 === 0;
    case 'array':
      return isArray(value);
    case 'date':
      return tagOf(value) === 'Date' && hasType(Number(value), 'number');
    case 'object':
      return isObject(value) && !isFunction(value) && !isArray(value);
    case 'null':
      return value === null;
    case 'any':
      return value !== undefined;
    default:
      return undefined;
  }
}

export function withArticle(name: string): string {
  if (name === 'null' || name === 'undefined') return name;
  if (name === 'any') return 'given';
  return `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}`;
}

/** Names what a value is. It never quotes the value, which may be a secret. */
export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value === 'number' && !hasType(value, 'number')) return 'NaN';
  if (tagOf(value) === 'Date') return hasType(value, 'date') ? 'a date' : 'an invalid date';
  return withArticle(isArray(value) ? 'array' : typeof value);
}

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
  if (SHAPE in fn || STAGE in fn || INTERFACE in fn || TRAIT in fn) return true;
  const prototype = fn.prototype;
  if (!isObject(prototype) || !hasOwn(fn, 'prototype')) return false;
  const constructs =
    /^class\b|\[native code|\bthis\.[\w$]+\s*=[^=]|\(this,\s*(?!arguments)[\w$]+\)|^[^{]*\(\)\s*\{\s*\}\s*$/;
  return hasMembers(prototype) || constructs.test(sourceOf(fn));
}
