// Puts an error right after its parent has run.
import type { Bag, Constructor, Fn } from '../../engine';
import { inherits, reparent, type Traced } from '../../engine/objects';
import { canCapture } from '../../stack/capture';
import { callersOf, isAsCaptured, isFromElsewhere, retrace } from '../../stack/retrace';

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

/** The callers of `target`, or those of `bridge` if the stack ends before them. */
function callersIn(error: Bag, target: Constructor, bridge: Fn, probe: Error): string[] {
  const frames = `${error.stack}`.split('\n');
  const outer = callersOf(target, probe);
  if (frames.indexOf(outer[0]) >= 0) return outer;
  const inner = callersOf(bridge, probe);
  // Lowered classes share the line that calls a parent, so the first such frame may be an ancestor's.
  const first = frames.indexOf(inner[0]);
  return first >= 0 && frames.indexOf(inner[1]) > first + 1 ? inner.slice(1) : inner;
}

/**
 * Makes a stray error an instance of `target`, unless it is older than this call, and takes the constructors off its
 * stack. Reports whether the stack was right already. `probe` is a new Error, made one call below `bridge`,
 * or without one below `target`.
 */
export function settle(error: Bag, target: Constructor, probe: Error, mayAdopt?: boolean, bridge?: Fn): boolean {
  try {
    const callers = bridge ? callersIn(error, target, bridge, probe) : callersOf(target, probe);
    const isFrameless = mayAdopt && isAsCaptured(error, []);
    if (mayAdopt && !isFromElsewhere(error, callers)) reparent(error, target.prototype);
    const holder = (error as Traced).__trace || error;
    const wasRight = retrace(holder, callers);
    // Node writes a header when the stack is first read, so even a stack that was right is captured again after this
    // look. Above a function that is not running there are no frames.
    if (isFrameless) Error.captureStackTrace(error, isStray);
    else if (isAsCaptured(holder, callers)) Error.captureStackTrace(holder, target);
    return wasRight;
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
