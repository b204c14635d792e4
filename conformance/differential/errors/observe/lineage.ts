import type { Constructor } from './calls';
import { isObject } from './render';

/** Taken before a program can hide the text of functions. */
const textOf = Function.prototype.toString;

export const owns = (object: object, key: PropertyKey): boolean => !!Object.getOwnPropertyDescriptor(object, key);

export function isBuiltIn(type: unknown): boolean {
  return typeof type === 'function' && /^function \w+\([\w, ]*\) \{\s+\[native code\]\s+\}$/.test(textOf.call(type));
}

/** The object and all that it inherits from. */
export function chainOf(object: unknown): object[] {
  return isObject(object) ? [object, ...chainOf(Object.getPrototypeOf(object))] : [];
}

export function isReadOnly(object: object, key: string): boolean {
  const holder = chainOf(object).find((each) => owns(each, key));
  const descriptor = holder && Object.getOwnPropertyDescriptor(holder, key);
  return !!descriptor && !descriptor.writable && !descriptor.set;
}

/** Whether its instances inherit from the Error of any realm. */
export function isErrorClass(type: Constructor): boolean {
  return chainOf(type.prototype).some(
    (prototype) => isBuiltIn(prototype.constructor) && prototype.constructor.name === 'Error',
  );
}

/** Such as `unlisted < Error`, where the parent is a compiler's stand-in for Error. */
export function describeParent(type: Constructor, ids: Map<unknown, string>): string {
  const parent = Object.getPrototypeOf(type);
  if (typeof parent !== 'function' || !parent.prototype) return 'none';
  return ids.get(parent) ?? (isBuiltIn(parent) ? parent.name : `unlisted < ${describeParent(parent, ids)}`);
}
