import {
  type Bag,
  type Constructor,
  getPrototype,
  hasProxy,
  invoke,
  isFunction,
  isObject,
  setPrototype,
} from '../../engine';
import type { ForeignBase } from '../../kernel/records';
import { delegateTo } from './factory-base';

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
