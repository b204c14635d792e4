// What `implement` makes of its arguments. As on ease.js, anything that has no methods to ask for is accepted.
import { type Bag, each, isFunction, isObject } from '../engine';
import { INTERFACE, SHAPE } from '../engine/keys';
import { reject } from '../reject';
import type { Contract } from './model';
import { isInterface } from './reflection';

function hasMethods(type: Bag): boolean {
  const prototype = type.prototype;
  if (!isObject(prototype)) return false;
  for (const name in prototype) if (isFunction(prototype[name])) return true;
  return SHAPE in prototype;
}

/** Stands for a value that is no interface. It is remembered, so that a class that implements a trait `isA` one. */
function emptyInterface(type: unknown): Bag {
  if (type === undefined || type === null || hasMethods(type as Bag)) reject('NOT_AN_INTERFACE', 'implement', type);
  const contract: Contract = { name: undefined, lineage: [type], methods: [] };
  const standIn: Bag = {};
  standIn[INTERFACE] = contract;
  return standIn;
}

/** Gives, for each argument, something that has a `Contract`. */
export function asInterfaces(given: unknown[]): unknown[] {
  const interfaces: unknown[] = [];
  each(given, (type) => interfaces.push(isInterface(type) ? type : emptyInterface(type)));
  return interfaces;
}
