// Puts a layer's members on the prototype, and builds the function that sets its fields.
import {
  type Bag,
  defineAccessor,
  each,
  type Fn,
  hasDescriptors,
  hasOwn,
  hasSymbols,
  hide,
  isObject,
  type Key,
} from '../engine';
import { SEALED, uniqueKey } from '../engine/keys';
import { reject } from '../reject';
import { copyDefault } from './copy';
import { ACCESSOR, BOUND, FIELD, PRIVATE, PUBLIC, READONLY, STATIC } from './flags';
import { imitate } from './methods';
import type { Layer, Member } from './model';
import { moveAssigned } from './overridden';
import { eachShape, isErrorProperty } from './shape';
import { viewOf } from './view';

type Step = (instance: Bag) => void;

function defineReadonly(member: Member): (holder: Bag) => void {
  const slot = uniqueKey(String(member.name));
  function get(this: unknown): unknown {
    return (this as Bag)[slot];
  }
  function set(this: unknown, value: unknown): void {
    if ((this as Bag)[SEALED]) reject('READ_ONLY', member.layer.owner, member.name, 'readonly');
    hide(this as Bag, slot, value);
  }
  return (holder) => defineAccessor(holder, member.key, get, set, !!(member.flags & PUBLIC));
}

/** Keeps a slot with a string key out of `Object.keys`, on engines without symbols. */
function hideOnWrite(prototype: Bag, key: Key): void {
  defineAccessor(prototype, key, undefined, function (value) {
    hide(this as Bag, key, value);
  });
}

/** A parent's code still uses the protected key of a member that became public. */
function forwardWidened(prototype: Bag, from: Key, to: Key): void {
  defineAccessor(
    prototype,
    from,
    function () {
      return (this as Bag)[to];
    },
    function (value) {
      (this as Bag)[to] = value;
    },
  );
}

function bindMethod(member: Member): Step {
  return (instance) => {
    // Read from the instance, so that the most derived override is the one bound.
    const method = (member.flags & PRIVATE ? member.value : instance[member.key]) as Fn;
    const bound = (...args: unknown[]): unknown => {
      const result = method.apply(instance, args);
      if (result === instance) member.layer.shape.family.returnedInstance = true;
      return result;
    };
    hide(
      member.layer.detached && member.flags & PRIVATE ? (viewOf(member.layer, instance) as Bag) : instance,
      member.key,
      imitate(bound, method, member.name),
    );
  };
}

function setField(member: Member): Step {
  const key = member.key;
  const value = member.value;
  const layer = member.layer;
  if (isErrorProperty(layer.shape, key)) {
    if (member.flags & READONLY) reject('MISPLACED_KEYWORD', layer.owner, key, 'readonly');
    // These stay non-enumerable, and what the error was given wins over a default.
    hide(layer.shape.prototype, key, value);
    return () => {};
  }
  const isShared = !isObject(value);
  return (instance) => {
    (layer.detached ? (viewOf(layer, instance) as Bag) : instance)[key] = isShared ? value : copyDefault(value);
  };
}

/** Installs the members. `compiledInit` sets the fields, unless one of them needs more than an assignment. */
export function install(layer: Layer, compiledInit?: Fn): void {
  const shape = layer.shape;
  const prototype = shape.prototype;
  const steps: Step[] = [];
  const assigned: Member[] = [];
  let isPlain = !layer.detached && !shape.base?.isError;

  each(layer.members, (member) => {
    const flags = member.flags;
    const key = member.key;
    const replaced = member.replaced;
    if (flags & STATIC) return;
    if (replaced && replaced.key !== key) forwardWidened(prototype, replaced.key, key);

    if (flags & FIELD) {
      // A base's accessor would take the assignment.
      if (replaced && replaced.flags & ACCESSOR) hide(prototype, key, undefined);
      if (flags & READONLY && hasDescriptors) {
        const define = defineReadonly(member);
        if (flags & PUBLIC) steps.push(define);
        else define(prototype);
        shape.hasReadonly = true;
        isPlain = false;
      } else if (!(flags & PUBLIC) && !replaced && hasDescriptors && !hasSymbols) hideOnWrite(prototype, key);
      steps.push(setField(member));
    } else if (flags & ACCESSOR) {
      defineAccessor(prototype, key, member.value as Fn, member.setter);
      if (replaced) eachShape(shape, (at) => each(at.layers, (other) => other.accessorReplaced?.(member)));
    } else if (!(flags & PRIVATE && layer.detached)) hide(prototype, key, member.value);

    if (member.pinned) hide(prototype, member.pinned.key, member.value);

    if (replaced?.movedTo) assigned.push(replaced);
    if (flags & BOUND && !(replaced && replaced.flags & BOUND && replaced.key === key)) {
      steps.push(bindMethod(member));
      isPlain = false;
    }
    if (key === '__toString' && !hasOwn(layer.own.byName, 'toString')) hide(prototype, 'toString', callToString);
  });

  hide(prototype, layer.key, true);
  const inherit = layer.inherit;
  if (compiledInit && isPlain) shape.init = compiledInit;
  else if (steps.length) {
    shape.init = function () {
      inherit.call(this);
      for (let at = 0; at < steps.length; at++) steps[at](this as Bag);
    };
  }
  if (assigned.length) moveAssigned(layer, assigned);
}

function callToString(this: unknown): unknown {
  return ((this as Bag).__toString as Fn).call(this);
}
