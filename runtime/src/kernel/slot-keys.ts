// The keys under which members are kept.
import { type Bag, hide, type Key } from '../engine';
import { privateKey, protectedKey } from '../engine/keys';
import { PROTECTED, PUBLIC, STATIC } from './flags';

export function keyFor(name: Key, flags: number): Key {
  if (flags & (PUBLIC | STATIC)) return name;
  return flags & PROTECTED ? protectedKey(name as string) : privateKey(name as string);
}

/** Keeps a slot with a string key out of `Object.keys`, on engines without symbols. */
export function hideOnWrite(prototype: Bag, key: Key): void {
  Object.defineProperty(prototype, key, {
    configurable: true,
    set(value) {
      hide(this, key, value);
    },
  });
}
