// Lists an object's properties, enumerable or not, as far as the engine can.
import { describe, each, getPrototype, hasDescriptors, hasOwn, hasSymbols, type Key, keysOf } from './index';
import { lookUp, newTable, store } from './table';

export function allKeysOf(object: object): Key[] {
  if (!hasDescriptors) return keysOf(object);
  const keys: Key[] = Object.getOwnPropertyNames(object);
  return hasSymbols && Object.getOwnPropertySymbols ? keys.concat(Object.getOwnPropertySymbols(object)) : keys;
}

/** Visits each property that `object` has or inherits, except those of `Object.prototype`, in any realm. */
export function eachProperty(
  object: object,
  visit: (key: Key, found: PropertyDescriptor, owner: object) => void,
): void {
  if (!hasDescriptors) {
    for (const key in object) visit(key, describe(object, key), object);
    return;
  }
  const seen = newTable<true>();
  for (let at = object; at && (getPrototype(at) || !hasOwn(at, 'isPrototypeOf')); at = getPrototype(at)) {
    const holder = at;
    each(allKeysOf(holder), (key) => {
      if (!lookUp(seen, key)) visit(key, describe(holder, key), holder);
      store(seen, key, true);
    });
  }
}
