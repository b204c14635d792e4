// Parents that the plugin has not seen: what they are, and how to get a real error with a stack from them.
import type { Bag, Constructor, Fn } from '../../engine';
import { isBuiltIn, needsNew } from '../../engine/function-text';
import { holderOf } from '../../engine/objects';
import { canCapture, withoutStack } from '../../stack/capture';
import { addCause, bridgeTo, inPlaceOf, runBuiltIn } from './bridge';
import { isStray, settle } from './settle';

/** The plugins go by names, so this has the last word. Another realm's errors count. */
export function inheritsError(object: object): boolean {
  if (!object || object === Error.prototype || object instanceof Error) return !!object;
  const type = object.constructor as Constructor;
  const isRoot = !!type && type.prototype === object && isBuiltIn(type) && type.name === 'Error';
  return isRoot || inheritsError(Object.getPrototypeOf(object));
}

/** A stack that a prototype has, as after `Parent.prototype = new Error()`, is no stack of this error. */
export function addStack(error: Bag, target: Fn): void {
  if (!canCapture()) return;
  try {
    const holder = holderOf(error, 'stack');
    if (holder && (holder === error || !isReal(holder))) return;
    // Node would make the header only when the stack is read, and throw there.
    Error.prototype.toString.call(error);
    Error.captureStackTrace(error, target);
  } catch {
    // The error can have no header, is sealed, or is a proxy, which V8 refuses.
  }
}

export function isReal(error: object): boolean {
  return {}.toString.call(error) === '[object Error]';
}

export interface Watcher {
  onEntry(): void;
  /** Learns what a parent that is a function gave, and whether that is the real error that it was given. */
  onResult(error: Bag, usedThis: boolean): void;
}

/** A real error without the engine's properties, which are unlisted and would hide from JSON a parent's `stack` or `line`. */
function bareError(blank: Bag): Bag {
  const error = inPlaceOf(blank, withoutStack(Error as Fn));
  Object.getOwnPropertyNames(error).forEach((key) => {
    delete error[key];
  });
  return error;
}

/** A constructor that has a second parameter has its own use for it, and those between may pass on all they get. */
function usesSecondArgument(prototype: object | null): boolean {
  return (
    !!prototype && (Object(prototype.constructor).length > 1 || usesSecondArgument(Object.getPrototypeOf(prototype)))
  );
}

/** One function runs every kind of parent, because each frame above a parent pushes a caller off the parent's stack. */
export function foreignBridgeTo(parent: Constructor, watcher: Watcher): Constructor {
  const builtIn = isBuiltIn(parent);
  const isConstructed = needsNew(parent);
  const mayTakeCause = parent.length < 2 && !usesSecondArgument(parent.prototype);

  const bridge = bridgeTo(parent, (_parent, blank, args) => {
    const target = blank.constructor as Constructor;
    watcher.onEntry();
    if (builtIn) return runBuiltIn(parent, blank, args);
    const given = isConstructed ? undefined : bareError(blank);
    const returned = given ? parent.apply(given, args as unknown[]) : Reflect.construct(parent, args, target);
    const error: Bag = Object(returned) === returned ? returned : given;

    if (error === given && mayTakeCause && Object.isExtensible(error)) addCause(error, args[1]);
    watcher.onResult(error, error === given);
    if (isStray(error, target, args)) {
      if (given === blank) return inPlaceOf(blank, error);
      // The children's field initialisers run next, and further up the stack may be too short to show whose error it is.
      settle(error, target, new Error(), true, bridge);
    }
    return error;
  });
  return bridge;
}
