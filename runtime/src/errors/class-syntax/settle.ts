// Puts an error right after its parent has run.
import type { Bag, Constructor, Fn } from '../../engine';
import { inherits, reparent } from '../../engine/objects';
import { canCapture } from '../../stack/capture';
import { callersOf, isFromElsewhere, retrace } from '../../stack/retrace';

/**
 * Whether `error` has an ancestor's prototype in the place of its own, as a parent leaves it that pins the prototype or
 * that was compiled to return a bare Error. An argument that the parent handed back is not ours to change.
 */
export function isStray(error: Bag, target: Constructor | undefined, args: ArrayLike<unknown>): boolean {
  if (!target || inherits(error, target.prototype)) return false;
  // es5-sham cannot find a built-in error's prototype.
  const prototype = Object.getPrototypeOf(error) || (error.constructor || Object).prototype;
  return (
    'name' in prototype && inherits(target.prototype, prototype) && ([] as unknown[]).indexOf.call(args, error) < 0
  );
}

/**
 * Makes a stray error an instance of `target`, unless it is older than this call, and takes the constructors off its
 * stack. Reports whether the stack was right already. `probe` is a new Error, made one call below `caller`,
 * which is `target` unless it is given.
 */
export function settle(error: Bag, target: Constructor, probe: Error, mayAdopt?: boolean, caller?: Fn): boolean {
  try {
    const callers = callersOf(caller || target, probe);
    if (mayAdopt && !isFromElsewhere(error, callers)) reparent(error, target.prototype);
    return retrace(error, target, callers);
  } catch {
    // The error is frozen, or its message cannot be made a string.
    return false;
  }
}

/** The `after` of a class whose parent may be anything. */
export function afterSuper(error: Bag, target: Constructor, args: ArrayLike<unknown>): Bag {
  const mayAdopt = isStray(error, target, args);
  if (mayAdopt || !canCapture()) settle(error, target, new Error(), mayAdopt);
  return error;
}
