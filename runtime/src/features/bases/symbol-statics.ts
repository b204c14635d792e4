import { type Constructor, describe, getPrototype, hasOwn, hasProxy, isFunction } from '../../engine';
import type { ForeignBase, Shape } from '../../kernel/records';
import { findMember, findStatic } from '../../kernel/shape';

/**
 * A base's statics are not inherited, but its machinery may look for symbol-keyed ones, as Node's EventTarget does.
 * `Symbol.species` would have the base call the class with the base's own arguments, so the class has to take those.
 */
export function inheritSymbolStatics(shape: Shape): void {
  const type = shape.type as Constructor;
  const base = shape.base as ForeignBase;
  const takesBaseArguments = !findMember(shape, '__construct') && !findStatic(shape, '__baseArgs');
  for (let at: object = base.type; hasProxy && isFunction(at) && at.prototype; at = getPrototype(at)) {
    for (let keys = Object.getOwnPropertySymbols(at), index = 0; index < keys.length; index++) {
      const key = keys[index];
      if (hasOwn(type, key) || key === Symbol.hasInstance || (key === Symbol.species && !takesBaseArguments)) continue;
      Object.defineProperty(type, key, describe(at, key));
    }
  }
}
