// Plain prototypes, plain objects and native classes beneath the language's classes.

import {
  type Bag,
  type Constructor,
  describe,
  each,
  getPrototype,
  hasDescriptors,
  hasOwn,
  isFunction,
  isObject,
  type Key,
  keysOf,
} from '../../engine';
import { onlyNewRuns } from '../../engine/function-text';
import { DECLARED, SHAPE } from '../../engine/keys';
import { allKeysOf } from '../../engine/properties';
import { lookUp, store } from '../../engine/table';
import { ACCESSOR, FIELD, FOREIGN, METHOD, PUBLIC } from '../../kernel/flags';
import type { Layer, Shape } from '../../kernel/records';
import { newLayer, newShape, shapeOf } from '../../kernel/shape';
import { refuse } from '../../refusals/refuse';
import { declare, newMember } from '../members/declare';
import { install } from '../members/install';
import { isInterface, isTrait } from '../type-tests/type-tests';
import { factoryFor } from './factory-base';
import refusals from './refusals.json';

function adopt(layer: Layer, name: Key, found: PropertyDescriptor): void {
  const kind = found.get || found.set ? ACCESSOR : isFunction(found.value) && !(DECLARED in found.value) ? METHOD : 0;
  if (!kind || name === 'constructor' || lookUp(layer.shape.members, name)) return;
  const member = newMember(layer, {
    name,
    flags: PUBLIC | FOREIGN | kind,
    value: found.get || found.value,
    setter: found.set,
  });
  layer.members.push(member);
  store(layer.shape.members, name, member);
}

export function isErrorPrototype(prototype: object): boolean {
  if (!hasDescriptors) return prototype === Error.prototype || prototype instanceof Error;
  // Going by name also knows the errors of other realms, as under Jest.
  let root = prototype;
  while (getPrototype(root) && getPrototype(getPrototype(root))) root = getPrototype(root);
  return root === Error.prototype || (hasOwn(root, 'message') && describe(root, 'name')?.value === 'Error');
}

/** Describes a base that the language did not make, as if it were a class of virtual public members. */
export function foreignShape(given: unknown, owner: string): Shape {
  const base = (isFunction(given) && !isObject(given.prototype) ? factoryFor(given) : given) as Bag;
  if (!isObject(base) || isInterface(base) || isTrait(base)) refuse(refusals, 'BAD_BASE', owner, given);
  const type = isFunction(base) ? (base as unknown as Constructor) : undefined;
  const prototype = (type ? type.prototype : base) as Bag;
  // A native class may itself descend from one of ours.
  const ancestor = shapeOf(prototype);
  const shape = newShape(undefined, ancestor, prototype);
  shape.prototype = prototype;

  if (!type) {
    // A plain object's data become public fields.
    const fields = newLayer(shape, '');
    shape.prototype = newShape(undefined, undefined, prototype).prototype;
    each(keysOf(base), (name) => {
      const found = describe(base, name);
      if ('value' in found && !isFunction(found.value) && typeof name === 'string')
        declare(fields, { name, flags: PUBLIC | FIELD, value: found.value });
    });
    install(fields);
  }

  const layer = newLayer(shape, '');
  layer.isForeign = true;
  if (hasDescriptors) {
    for (
      let at = prototype;
      at && !hasOwn(at, SHAPE) && (at === prototype || getPrototype(at)) && at !== Object.prototype;
      at = getPrototype(at)
    ) {
      const holder = at;
      // Some engines keep `stack` and `fileName` there as accessors, and a field of that name must work everywhere.
      each(holder === (Error.prototype as unknown) ? ['toString'] : allKeysOf(holder), (name) =>
        adopt(layer, name, describe(holder, name)),
      );
    }
  } else if (!ancestor) for (const name in prototype) adopt(layer, name, describe(prototype, name));

  if (type) {
    shape.base = { type, needsNew: onlyNewRuns(type), isError: isErrorPrototype(prototype), depth: shape.depth };
    // Its constructor sets up everything beneath it.
    if (ancestor) {
      shape.init = () => {};
      shape.setups = [];
    }
  }
  return shape;
}
