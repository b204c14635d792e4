// Moves a layer's members from the scratch prototype that the language built onto the target.
import {
  type Bag,
  describe,
  each,
  type Fn,
  hasDescriptors,
  hasOwn,
  hasProxy,
  hide,
  isObject,
  type Key,
} from '../engine';
import { imitate } from '../engine/imitate';
import { ARITY, uniqueKey } from '../engine/keys';
import { allKeysOf } from '../engine/properties';
import { copyDefault } from '../features/defaults/copy';
import memberRefusals from '../features/members/refusals.json';
import { onInstance } from '../features/views/on-instance';
import { ACCESSOR, BOUND, COMPILED, CONST, FIELD, PRIVATE, PUBLIC, READONLY } from '../kernel/flags';
import type { Layer, Member } from '../kernel/records';
import { unwrap } from '../kernel/shape';
import { refuse } from '../refusals/refuse';
import { type Cell, cellsFor } from './instance-state';
import { classMember, findProperty } from './present';
import refusals from './refusals.json';
import { type Extension, put, putValue, type Target } from './target';
import { publishing } from './view';

/** An assignment through a prototype's accessor that acts as if the accessor were a plain value. */
function shadowing(key: Key): Fn {
  return function (value) {
    Object.defineProperty(unwrap(this), key, { value, writable: true, enumerable: true, configurable: true });
  };
}

function fieldIn(member: Member, cellOf: (receiver: unknown) => Cell): PropertyDescriptor {
  const flags = member.flags;
  return {
    get() {
      return cellOf(this).value;
    },
    set(value) {
      if (flags & CONST || (flags & READONLY && member.layer.shape.isComplete))
        refuse(memberRefusals, 'READ_ONLY', member.layer.owner, member.name, flags & CONST ? 'constant' : 'readonly');
      cellOf(this).value = value;
    },
  };
}

function placeInstanceField(target: Target, member: Member): void {
  const value = member.value;
  const flags = member.flags;
  if (!hasDescriptors && flags & PUBLIC && isObject(value)) refuse(refusals, 'NEEDS_ES5', target.name, member.name);
  if (!hasDescriptors || ((flags & (PUBLIC | READONLY)) === PUBLIC && !isObject(value))) {
    putValue(target, member.key, value);
    return;
  }
  const field = fieldIn(
    member,
    cellsFor(member, () => copyDefault(value)),
  );
  if ((flags & (PUBLIC | READONLY)) === PUBLIC) field.set = shadowing(member.key);
  put(target, member.key, field);
}

function placeField(target: Target, member: Member): void {
  const flags = member.flags;
  const isStatic = target.kind === 'statics';
  const isListed = !isStatic && !!(flags & PUBLIC);
  const cell: Cell = { value: isStatic ? member.value : copyDefault(member.value) };
  // A static is an accessor so that subclasses share it.
  if (hasDescriptors && (isStatic || flags & READONLY)) {
    const field = fieldIn(member, () => cell);
    field.enumerable = isListed;
    put(target, member.key, field);
  } else putValue(target, member.key, cell.value, isListed);
}

function placeBound(target: Target, member: Extension): void {
  const holder = target.holder;
  const key = member.key;
  const replaced = member.replaced as Extension | undefined;
  const earlierKey = replaced?.key === key ? replaced.methodKey : undefined;
  const methodKey = earlierKey || uniqueKey(String(member.name));
  const bind = (instance: Bag): Fn =>
    imitate((...args) => (instance[methodKey] as Fn).apply(instance, args), member.value as Fn, member.name);
  member.methodKey = methodKey;
  putValue(target, methodKey, member.value);

  // A function that was handed out already runs the new version.
  if (earlierKey && (hasOwn(holder, key) || findProperty(holder, key)?.get)) return;
  if (target.kind !== 'prototype') putValue(target, key, bind(holder));
  else if (hasDescriptors) {
    const cellOf = cellsFor(member, bind);
    put(target, key, {
      get(this: Bag) {
        // `Parent.prototype.m.call(this)` needs the method itself.
        const isPrototype = this === holder || this.constructor?.prototype === this;
        return isPrototype ? this[methodKey] : cellOf(this).value;
      },
      set: shadowing(key),
    });
  } else refuse(refusals, 'NEEDS_ES5', target.name, member.name);
}

/** Code that reads or writes the old accessor keeps working when only its other half is overridden. */
function placeAccessor(target: Target, member: Member): void {
  const before = member.replaced && findProperty(target.holder, member.replaced.key);
  put(target, member.key, { get: (member.value as Fn) || before?.get, set: member.setter || before?.set });
}

function checkReplaceable(target: Target, member: Member): void {
  const replaced = member.replaced;
  if (replaced && replaced.flags & (READONLY | CONST))
    refuse(memberRefusals, 'READ_ONLY', target.name, member.name, 'readonly');
  const inClass = target.kind === 'prototype' && replaced && classMember(target.holder, member.name);
  if (inClass && inClass.flags & (FIELD | BOUND) && inClass.layer.shape.type)
    refuse(refusals, 'HELD_BY_INSTANCES', target.name, member.name);
}

function wrapFunctions(member: Member): void {
  const wrap = (fn: Fn): Fn => {
    // Compiled code would take another layer's view for the object, since that passes on every key it does not know.
    let wrapper = member.flags & COMPILED ? onInstance(fn) : fn;
    if (hasProxy) return wrapper;
    if (hasDescriptors) wrapper = publishing(member.layer, wrapper);
    each([ARITY, 'super'], (key) => hasOwn(fn, key) && hide(wrapper, key, (fn as unknown as Bag)[key]));
    return imitate(wrapper, fn, member.name);
  };
  member.value &&= wrap(member.value as Fn);
  member.setter &&= wrap(member.setter);
}

export function placeMembers(target: Target, layer: Layer, placed: Bag): void {
  each(layer.members, (member) => {
    const flags = member.flags;
    placed[member.key] = true;
    if (flags & PRIVATE && layer.detached) return;
    checkReplaceable(target, member);
    if (!(flags & FIELD)) wrapFunctions(member);

    if (flags & FIELD) (target.kind === 'prototype' ? placeInstanceField : placeField)(target, member);
    else if (flags & BOUND) placeBound(target, member);
    else if (flags & ACCESSOR) placeAccessor(target, member);
    else putValue(target, member.key, member.value);
  });
}

/** Copies whatever else the language put on the scratch prototype, such as the slots of compiled code. */
export function placeRemainder(target: Target, scratch: Bag, placed: Bag): void {
  each(allKeysOf(scratch), (key) => placed[key] === true || put(target, key, describe(scratch, key)));
}
