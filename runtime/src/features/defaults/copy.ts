import {
  type Bag,
  create,
  describe,
  each,
  type Fn,
  getPrototype,
  hasDescriptors,
  hasSymbols,
  isArray,
  isFunction,
  isObject,
  keysOf,
  setPrototype,
  tagOf,
} from '../../engine';
import { usesPrivateNames } from '../../engine/function-text';
import { SHAPE } from '../../engine/keys';

type Copier = new (source?: unknown) => object;

export function hasPrivateFields(prototype: Bag): boolean {
  for (let at = prototype; at && at !== Object.prototype && hasDescriptors; at = getPrototype(at)) {
    if (isFunction(at.constructor) && usesPrivateNames(at.constructor)) return true;
  }
  return false;
}

/** A shallow copy of a field's default, of the same type. What cannot be copied faithfully is shared. */
export function copyDefault(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (isArray(value)) return value.slice();
  const prototype = getPrototype(value);
  if (!prototype) return value;

  const tag = prototype === Object.prototype ? 'Object' : tagOf(value);
  let copy: Bag;
  if (tag === 'Object') {
    if (hasPrivateFields(prototype)) return value;
    copy = prototype === Object.prototype ? {} : create(prototype);
  } else if (/^ArrayBuffer$|.Array$/.test(tag)) {
    // A Buffer's own `slice` shares its memory.
    return ((tag === 'ArrayBuffer' ? ArrayBuffer : Uint8Array).prototype.slice as Fn).call(value);
  } else if (/^((Weak)?(Map|Set)|Date|RegExp)$/.test(tag)) {
    // Go past subclasses, whose constructors may take anything.
    let builtIn = prototype;
    while (hasDescriptors && getPrototype(getPrototype(builtIn))) builtIn = getPrototype(builtIn);
    const contents = /^Weak/.test(tag) ? undefined : tag === 'Date' ? +value : value;
    copy = new (builtIn.constructor as Copier)(contents) as Bag;
    if (builtIn !== prototype) setPrototype(copy, prototype);
  } else return value;

  // Without symbols, the private fields of one of our instances are not enumerable.
  if (hasDescriptors && !hasSymbols && SHAPE in value) {
    each(Object.getOwnPropertyNames(value), (key) => Object.defineProperty(copy, key, describe(value, key)));
  }
  each(keysOf(value), (key) => {
    // Assigning this key would swap the prototype.
    if (key === '__proto__')
      Object.defineProperty(copy, key, { value: value[key], enumerable: true, writable: true, configurable: true });
    else copy[key] = value[key];
  });
  return copy;
}
