import { type Fn, isFunction, isObject } from '../engine';
import { refuse } from '../refusals/refuse';

const REFUSALS = { BAD_RULE: ['TypeError', 'must expects a function and, if any, a message that is not empty'] };

/** A rule that fails where the test gives `false`, or anything like it. */
export function must(predicate: unknown, message: unknown = 'is invalid'): Fn {
  if (!isFunction(predicate) || !message || typeof message !== 'string') refuse(REFUSALS, 'BAD_RULE');
  return (value, parent) => {
    const verdict = predicate(value, parent);
    // A promise is passed on to be refused: it would always count as true.
    if (isObject(verdict) && isFunction(verdict.then)) return verdict;
    return verdict ? undefined : message;
  };
}
