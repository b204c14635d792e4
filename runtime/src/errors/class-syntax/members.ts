// Members that need help of their own. Few classes have them, so the rest do not load this.
import type { Bag, Constructor, Fn } from '../../engine';
import { isNativeClass } from '../../engine/function-text';
import { conceal, inherits } from '../../engine/objects';
import { inheritsError } from './foreign-parent';

function defineField(instance: object, key: string, value?: unknown): void {
  Object.defineProperty(instance, key, { value, writable: true, enumerable: true, configurable: true });
}

/**
 * Stands for a bare field such as `message;`, which must erase nothing in an error but keeps its meaning elsewhere.
 * One that `mayBeAssigned` shows the error's value until it is assigned, and from then on is the field that was written.
 */
export function errorFieldV2(instance: Bag, key: string, mayBeAssigned?: boolean): void {
  if (!inheritsError(instance)) defineField(instance, key);
  else if (mayBeAssigned) {
    const value = instance[key];
    Object.defineProperty(instance, key, {
      get: () => value,
      set(assigned) {
        defineField(this, key, assigned);
      },
      enumerable: false,
      configurable: true,
    });
  }
}

/** The key that the plugins give a class's own `static [Symbol.hasInstance]`, and so the name that the method would have. */
const HAS_INSTANCE = '[Symbol.hasInstance]';

/**
 * Puts that method in its place, which Babel's loose mode cannot. Constructors for ES5 ask `instanceof` about the blank
 * that `new` has made, and fail on a no, so that one question is answered for them.
 */
export function errorHasInstanceV2(type: Constructor & Bag): Constructor {
  const hasInstance = type[HAS_INSTANCE] as Fn;
  function acceptsBlank(this: Constructor, value: object): unknown {
    const isBlank = inherits(value, this.prototype) && !Object.getOwnPropertyNames(value).length;
    return isBlank || hasInstance.call(this, value);
  }
  delete type[HAS_INSTANCE];
  conceal(type, Symbol.hasInstance, isNativeClass(type) || !inheritsError(type.prototype) ? hasInstance : acceptsBlank);
  return type;
}
