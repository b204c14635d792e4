// What is extended, and the changes made to it, which are undone if anything fails.
import { type Bag, defineAccessor, describe, type Fn, hasDescriptors, hasOwn, type Key } from '../engine';
import type { Member } from '../kernel/records';
import { refuse } from '../refusals/refuse';
import refusals from './refusals.json';

export interface Target {
  /** The object that gets the members. */
  holder: Bag;
  /** Its name in messages. */
  name: string;
  /** An object or a constructor holds its own state. A prototype's members serve many instances. */
  kind: 'object' | 'statics' | 'prototype';
  /** What takes back each change so far. */
  undo: (() => void)[];
}

export interface Extension extends Member {
  /** Where a bound method's current version is kept, so that it can be overridden without a new identity. */
  methodKey?: Key;
}

function define(holder: Bag, key: Key, property: PropertyDescriptor): void {
  if (hasDescriptors) Object.defineProperty(holder, key, property);
  else if ('value' in property) holder[key] = property.value;
  else defineAccessor(holder, key, property.get as Fn, property.set as Fn);
}

/** Defines a property. It stays as enumerable as the one that it replaces, and is otherwise hidden unless it says. */
export function put(target: Target, key: Key, property: PropertyDescriptor): void {
  const holder = target.holder;
  const before = hasOwn(holder, key) ? describe(holder, key) : undefined;
  if (before?.configurable === false) refuse(refusals, 'FIXED_PROPERTY', target.name, key);
  property.configurable = true;
  if (before) property.enumerable = before.enumerable;
  define(holder, key, property);
  target.undo.push(() => (before ? define(holder, key, before) : delete holder[key]));
}

export function putValue(target: Target, key: Key, value: unknown, enumerable?: boolean): void {
  put(target, key, { value, writable: true, enumerable });
}

export function allOrNothing(undo: Target['undo'], work: () => void): void {
  try {
    work();
  } catch (error) {
    while (undo.length) undo.pop()?.();
    throw error;
  }
}
