// Tests that know interfaces and traits.

import { type Bag, each, type Fn, hasSymbols, hide, isFunction } from '../../engine';
import { ARITY, INTERFACE, TRAIT } from '../../engine/keys';
import { inherits } from '../../engine/objects';
import type { Contract, Mixin } from '../../kernel/records';
import { eachShape, shapeOf, unwrap } from '../../kernel/shape';
import { isInstanceOf } from '../../kernel/type-tests';

export function isInterface(value: unknown): boolean {
  return isFunction(value) && INTERFACE in value;
}

export function isTrait(value: unknown): boolean {
  return isFunction(value) && TRAIT in value;
}

export function isCompatible(contract: Contract, value: unknown): boolean {
  let compatible = true;
  each(contract.methods, (required) => {
    const method = compatible && (value as Bag | undefined)?.[required.name];
    compatible =
      isFunction(method) &&
      (((method as unknown as Bag)[ARITY] as number) || method.length) >= (required.value as unknown[]).length;
  });
  return compatible;
}

export function isA(type: unknown, value: unknown): boolean {
  if (!value || !(isInterface(type) || isTrait(type))) return isInstanceOf(type, value);
  const instance = unwrap(value);
  const mark = (((type as Bag)[INTERFACE] || (type as Bag)[TRAIT]) as Contract | Mixin).mark;
  if (mark && (instance as Bag)[mark]) return true;
  const shape = isFunction(instance) ? undefined : shapeOf(instance);
  let found = !shape && isInterface(type) && isCompatible((type as Bag)[INTERFACE] as Contract, instance);
  eachShape(shape, (at) =>
    each(at.types, (declared) => {
      if (declared === type) found = true;
    }),
  );
  return found;
}

/** Lets native `instanceof` know an interface or a trait. */
export function supportInstanceOf(type: Fn): void {
  const test = (value: object): boolean => isA(type, value) || inherits(value, type.prototype);
  if (hasSymbols && Symbol.hasInstance) hide(type, Symbol.hasInstance, test);
}
