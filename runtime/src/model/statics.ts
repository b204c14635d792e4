import { type Bag, type Constructor, getPrototype, hasDescriptors, hasOwn, isFunction, isObject } from '../engine';
import { SHAPE } from '../engine/keys';
import { lookUp } from '../engine/table';
import { FIELD } from '../language/flags';
import type { Shape } from '../language/model';

/** The shape of a class that the language made, and not of a native class that inherits from one. */
export function ownShape(type: unknown): Shape | undefined {
  return hasOwn(type, SHAPE) ? ((type as Bag)[SHAPE] as Shape) : undefined;
}

export function parentClass(type: Constructor): Constructor | undefined {
  const parent = ownShape(type)?.parent;
  if (parent) return parent.type || parent.base?.type;
  const above = hasDescriptors && isObject(type.prototype) && getPrototype(type.prototype);
  return above && isFunction(above.constructor) && above.constructor !== type
    ? (above.constructor as Constructor)
    : undefined;
}

/** The class of an object. Data may have a `constructor` key of its own, so this asks the prototype. */
export function classOf(object: Bag): Constructor | undefined {
  const type = (hasDescriptors ? getPrototype(object) : object)?.constructor;
  return isFunction(type) ? (type as Constructor) : undefined;
}

/** What the class and each ancestor declare as the static `name`, from the root down. */
export function declaredStatics(type: Constructor | undefined, name: string): unknown[] {
  const values: unknown[] = [];
  for (let at = type; at; at = parentClass(at)) {
    const shape = ownShape(at);
    const member = shape && lookUp(shape.statics, name);
    if (member && member.flags & FIELD) values.unshift(member.value);
    else if (shape ? member : hasOwn(at, name)) values.unshift((at as unknown as Bag)[name]);
  }
  return values;
}
