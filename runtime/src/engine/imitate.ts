import { type Fn, hide, type Key, relabel } from './index';
import { ARITY } from './keys';

/** Gives a wrapper the name and parameter count of what it wraps. */
export function imitate(wrapper: Fn, original: { length: number }, name: Key): Fn {
  if (typeof name === 'string') relabel(wrapper, 'name', name);
  if (!relabel(wrapper, 'length', original.length)) hide(wrapper, ARITY, original.length);
  return wrapper;
}
