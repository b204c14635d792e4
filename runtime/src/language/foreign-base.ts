// Plain prototypes, plain objects and native classes beneath the language's classes.
import {
  type Bag,
  type Constructor,
  describe,
  each,
  getPrototype,
  hasDescriptors,
  hasOwn,
  hasProxy,
  invoke,
  isFunction,
  isObject,
  type Key,
  keysOf,
  setPrototype,
  sourceOf,
} from '../engine';
import { DECLARED, SHAPE } from '../engine/keys';
import { allKeysOf } from '../engine/properties';
import { lookUp, store } from '../engine/table';
import { declare, newMember } from './declare';
import { delegateTo } from './factory-base';
import { ACCESSOR, FIELD, FOREIGN, METHOD, PUBLIC } from './flags';
import { install } from './install';
import type { ForeignBase, Layer, Shape } from './model';
import { newLayer, newShape, shapeOf } from './shape';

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
export function foreignShape(base: Bag): Shape {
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
    const needsNew = /^class\b|\[native code/.test(sourceOf(type));
    shape.base = { type, needsNew, isError: isErrorPrototype(prototype), depth: shape.depth };
    // Its constructor sets up everything beneath it.
    if (ancestor) {
      shape.init = () => {};
      shape.setups = [];
    }
  }
  return shape;
}

/**
 * Runs the base's constructor for `blank`, an object with the right prototype, and gives the instance.
 * That is another object when the base makes its own, so `inPlace` asks to keep `blank` wherever possible.
 * `newTarget` stands in for the class of `blank`.
 */
export function constructBase(
  base: ForeignBase,
  blank: Bag,
  args: unknown[],
  inPlace: boolean,
  newTarget?: Constructor,
): Bag {
  const type = base.type;
  const prototype = getPrototype(blank);
  let made: unknown;
  // Engines with Reflect but no Proxy, such as Duktape, lack its third argument.
  if (hasProxy && (base.needsNew || !inPlace)) {
    const target = blank.constructor;
    made = Reflect.construct(
      type,
      args,
      newTarget || (isFunction(target) && target.prototype === prototype ? target : type),
    );
  } else if (base.needsNew && type.bind)
    made = new (type.bind.apply(type, [null].concat(args as null[]) as [null]) as unknown as new () => object)();
  else made = invoke(type, blank, args);

  if (!isObject(made) || made === blank) return blank;
  if (!(made instanceof type)) return made === args[0] ? blank : delegateTo(made, blank);
  const fits = getPrototype(made) === prototype || (newTarget && !Object.isExtensible(made));
  return fits || setPrototype(made, prototype) ? made : blank;
}

/**
 * A base's statics are not inherited, but its machinery may look for symbol-keyed ones, as Node's EventTarget does.
 * `Symbol.species` would have the base call the class with the base's own arguments, so it needs `takesBaseArguments`.
 */
export function inheritSymbolStatics(type: object, base: ForeignBase, takesBaseArguments: boolean): void {
  for (let at: object = base.type; hasProxy && isFunction(at) && at.prototype; at = getPrototype(at)) {
    for (let keys = Object.getOwnPropertySymbols(at), index = 0; index < keys.length; index++) {
      const key = keys[index];
      if (hasOwn(type, key) || key === Symbol.hasInstance || (key === Symbol.species && !takesBaseArguments)) continue;
      Object.defineProperty(type, key, describe(at, key));
    }
  }
}
