// Bases that give back some other object than the one they were called for: factories and bound constructors.
import { type Bag, defineAccessor, type Fn, hasOwn, hasProxy, hide, invoke, isFunction } from '../../engine';
import { eachProperty } from '../../engine/properties';
import { findMember, shapeOf } from '../../kernel/shape';

/** Gives `instance` the members of `made`. The state stays on `made`, where the factory's closures look for it. */
export function delegateTo(made: Bag, instance: Bag): Bag {
  if (isFunction(made)) return instance;
  eachProperty(made, (key, found) => {
    const value = found.value;
    // What every instance has, such as `constructor`, is kept.
    if (typeof key !== 'string' || (key in instance && !findMember(shapeOf(instance), key))) return;
    const write: Fn = (next) => {
      made[key] = next;
    };
    const callOnMade: Fn = (...args) => {
      const result = invoke(value, made, args);
      return result === made ? instance : result;
    };
    if (isFunction(value)) hide(instance, key, hasOwn(made, key) ? value : callOnMade);
    else if (!defineAccessor(instance, key, () => made[key], write, found.enumerable)) instance[key] = value;
  });
  return instance;
}

/** A factory for a function that has no prototype, if it is a constructor all the same. */
export function factoryFor(type: Fn): Fn | undefined {
  if (!hasProxy) return undefined;
  try {
    Reflect.construct(Object, [], type);
  } catch {
    return undefined;
  }
  return function (...args) {
    return Reflect.construct(type, args);
  };
}
