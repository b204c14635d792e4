import { type Bag, each, type Fn, hasSymbols, hide, isFunction, isObject } from '../engine';
import { ARITY, INTERFACE, TRAIT } from '../engine/keys';
import { reject } from '../reject';
import { isClass } from './definition';
import type { Contract, Mixin } from './model';
import { eachShape, shapeOf, unwrap } from './shape';

export function isInterface(value: unknown): boolean {
  return isFunction(value) && INTERFACE in value;
}

export function isTrait(value: unknown): boolean {
  return isFunction(value) && TRAIT in value;
}

export function isClassInstance(value: unknown): boolean {
  return isObject(value) && isClass((unwrap(value) as Bag).constructor);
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
  if (!type || !value) return false;
  const instance = unwrap(value);
  if (!isInterface(type) && !isTrait(type)) {
    try {
      return instance instanceof (type as new () => unknown);
    } catch {
      return false;
    }
  }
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

export function assertIsA(type: unknown, value: unknown, message?: string): void {
  if (isA(type, value)) return;
  if (message) throw new TypeError(message);
  reject('NOT_AN_INSTANCE', type);
}

/** Lets native `instanceof` know an interface or a trait. */
export function supportInstanceOf(type: Fn): void {
  const test = (value: object): boolean => isA(type, value) || {}.isPrototypeOf.call(type.prototype, value);
  if (hasSymbols && Symbol.hasInstance) hide(type, Symbol.hasInstance, test);
}
