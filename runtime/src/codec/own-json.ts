// Calls the `toJSON` of a user's class, which may well hand `this` to the function that called it.
import { type Bag, type Fn, isFunction } from '../engine';
import { PICKS_ALL } from './keys';

const converting: unknown[] = [];

/** Runs `work`, during which the object's `toJSON` has no say. */
export function withoutOwnJson<Result>(object: unknown, work: () => Result): Result {
  converting.push(object);
  try {
    return work();
  } finally {
    converting.pop();
  }
}

export function hasOwnJson(object: Bag): boolean {
  const method = object.toJSON;
  if (!isFunction(method) || PICKS_ALL in method) return false;
  for (let at = 0; at < converting.length; at++) if (converting[at] === object) return false;
  return true;
}

export function ownJson(object: Bag, key: unknown = ''): unknown {
  return withoutOwnJson(object, () => (object.toJSON as Fn)(String(key)));
}
