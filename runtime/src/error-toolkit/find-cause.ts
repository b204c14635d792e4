import { isA, isLanguageType } from '../codec/class-records';
import { isError, isErrorClass, newMemory } from '../codec/inspect';
import { describe, each, type Fn, hasOwn, isFunction, isObject } from '../engine';
import { refuse } from '../refusals/refuse';
import { linksOf, MAX_DISTANCE } from './links';

const REFUSALS = { BAD_ERROR_TEST: ['TypeError', 'findCause expects an error class or a function, not {0}'] };

/** The `prototype` of a native class cannot be assigned, and that of a function can. */
function isClass(test: Fn): boolean {
  return (
    isErrorClass(test) ||
    isLanguageType(test) ||
    (hasOwn(test, 'prototype') && describe(test, 'prototype').writable === false)
  );
}

function passes(value: unknown, test: Fn): unknown {
  if (isClass(test)) return isA(test, value);
  if (isError(value)) return test(value);
  try {
    return value !== undefined && value !== null && test(value);
  } catch {
    // The test was written for errors, and a cause may be anything.
    return false;
  }
}

/** The nearest that passes, among the error itself, its causes, and aggregated and suppressed errors. */
export function findCause(error: unknown, test: unknown): unknown {
  if (!isFunction(test)) refuse(REFUSALS, 'BAD_ERROR_TEST', test);
  const seen = newMemory<boolean>();
  let level: unknown[] = [error];
  for (let distance = 0; level.length && distance <= MAX_DISTANCE; distance++) {
    const next: unknown[] = [];
    for (let at = 0; at < level.length; at++) {
      const value = level[at];
      if (isObject(value) && seen.get(value)) continue;
      if (passes(value, test)) return value;
      if (!isObject(value)) continue;
      seen.set(value, true);
      const links = linksOf(value);
      each(links, (link) => link.isCause && next.push(link.value));
      each(links, (link) => link.isCause || next.push(link.value));
    }
    level = next;
  }
  return undefined;
}
