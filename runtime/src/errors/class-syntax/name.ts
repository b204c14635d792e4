// Gives a class and its errors the name from the source, unless someone has chosen another.
import type { Constructor } from '../../engine';
import { conceal, holderOf, lookUp } from '../../engine/objects';
import { IS_RETURNED, NAMES_ITS_ERRORS, NAMES_ITSELF } from './flags';

export function nameClass(type: Constructor, name: string, flags: number): void {
  const { prototype } = type;
  const holder = holderOf(prototype, 'name');
  const { get, set, enumerable } = lookUp(prototype, 'name');
  // Tools that freeze the built-ins turn their names into accessors, so that children can still assign one.
  const isChosen = get ? !(set && Object.isFrozen(holder)) : holder === prototype;
  try {
    if (!(isChosen || flags & NAMES_ITS_ERRORS)) {
      Object.defineProperty(prototype, 'name', { value: name, writable: true, enumerable, configurable: true });
      // This tells a mixin's class from one that a factory has named, when either becomes a parent.
      if (flags & IS_RETURNED) conceal(type, '__errorName', name);
    }
    if (!(flags & NAMES_ITSELF)) Object.defineProperty(type, 'name', { value: name });
  } catch {
    // A decorator sealed the class, or the engine is older than ES2015 and fixes the names of functions.
  }
}
