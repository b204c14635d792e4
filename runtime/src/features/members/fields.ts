// Sets an instance's fields step by step, for a layer that is uncompiled or has more to do than assign.
import { type Bag, defineAccessor, each, type Fn, hasDescriptors, hide, isObject } from '../../engine';
import { imitate } from '../../engine/imitate';
import { SEALED, uniqueKey } from '../../engine/keys';
import { need } from '../../kernel/features';
import { BOUND, FIELD, PRIVATE, PUBLIC, READONLY, STATIC } from '../../kernel/flags';
import type { Layer, Member } from '../../kernel/records';
import { isErrorProperty } from '../../kernel/shape';
import { refuse } from '../../refusals/refuse';
import { copyDefault } from '../defaults/copy';
import refusals from './refusals.json';

type Step = (instance: Bag) => void;

function defineReadonly(member: Member): (holder: Bag) => void {
  const slot = uniqueKey(String(member.name));
  function get(this: unknown): unknown {
    return (this as Bag)[slot];
  }
  function set(this: unknown, value: unknown): void {
    if ((this as Bag)[SEALED]) refuse(refusals, 'READ_ONLY', member.layer.owner, member.name, 'readonly');
    hide(this as Bag, slot, value);
  }
  return (holder) => defineAccessor(holder, member.key, get, set, !!(member.flags & PUBLIC));
}

function detachedState(layer: Layer, instance: Bag): Bag {
  return need('views').of(layer, instance) as Bag;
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
      member.layer.detached && member.flags & PRIVATE ? detachedState(member.layer, instance) : instance,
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
    // These stay non-enumerable, and what the error was given wins over a default.
    hide(layer.shape.prototype, key, value);
    return () => {};
  }
  const isShared = !isObject(value);
  return (instance) => {
    (layer.detached ? detachedState(layer, instance) : instance)[key] = isShared ? value : copyDefault(value);
  };
}

export function installFields(layer: Layer): void {
  const shape = layer.shape;
  const steps: Step[] = [];
  each(layer.members, (member) => {
    const flags = member.flags;
    const replaced = member.replaced;
    if (flags & STATIC) return;
    if (flags & READONLY && hasDescriptors && !isErrorProperty(shape, member.key)) {
      const define = defineReadonly(member);
      if (flags & PUBLIC) steps.push(define);
      else define(shape.prototype);
      shape.hasReadonly = true;
    }
    if (flags & FIELD) steps.push(setField(member));
    if (flags & BOUND && !(replaced && replaced.flags & BOUND && replaced.key === member.key))
      steps.push(bindMethod(member));
  });
  const inherit = layer.inherit;
  shape.init = function () {
    inherit.call(this);
    for (let at = 0; at < steps.length; at++) steps[at](this as Bag);
  };
}
