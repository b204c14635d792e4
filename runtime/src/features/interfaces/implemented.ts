// What `implement` makes of its arguments. As on ease.js, anything that has no methods to ask for is accepted.
import { type Bag, each, isFunction, isObject } from '../../engine';
import { DECLARED, INTERFACE, SHAPE } from '../../engine/keys';
import type { Contract, Declaration } from '../../kernel/records';
import { refuse } from '../../refusals/refuse';
import { isInterface } from '../type-tests/type-tests';
import refusals from './refusals.json';

/**
 * Stands for a value that is no interface, and asks only for what its prototype has from an interface's. The value is
 * remembered, so that a class that implements a trait `isA` one.
 */
function standInFor(type: unknown): Bag {
  const giveUp = (): never => refuse(refusals, 'NOT_AN_INTERFACE', 'implement', type);
  const prototype = ((type ?? giveUp()) as Bag).prototype;
  const contract: Contract = { name: undefined, lineage: [type], methods: [] };
  if (isObject(prototype)) {
    if (SHAPE in prototype) giveUp();
    for (const name in prototype) {
      const method = prototype[name] as Bag;
      if (isFunction(method)) contract.methods.push((method[DECLARED] || giveUp()) as Declaration);
    }
  }
  const standIn: Bag = {};
  standIn[INTERFACE] = contract;
  return standIn;
}

/** Gives, for each argument, something that has a `Contract`. */
export function asInterfaces(given: ArrayLike<unknown>): unknown[] {
  const interfaces: unknown[] = [];
  each(given, (type) => interfaces.push(isInterface(type) ? type : standInFor(type)));
  return interfaces;
}
