// What output of format 1 calls to repair `class X extends Error`, on the parts of today's repair:
//
//   let X = errorClassV1(class X extends errorBaseV1(Parent) {
//     constructor() { super(...arguments); errorCreatedV1(this, new.target); }
//   }, 'X');
//
// That output has no call before `super()`, so a class that needs a bridge keeps it.
import type { Bag, Constructor, Fn } from '../../engine';
import { isBuiltIn, isNativeClass } from '../../engine/function-text';
import { conceal, holderOf, inherits } from '../../engine/objects';
import { canCapture } from '../../stack/capture';
import { unbridge } from './bridge';
import { NAMES_ITSELF } from './flags';
import { addStack, foreignBridgeTo, inheritsError, isReal } from './foreign-parent';
import { errorFieldV2 } from './members';
import { nameClass } from './name';
import { isStray, settle } from './settle';

/** `__bridge` is on a bridge, and so on the classes in ES5 above it: the parent that it stands for. */
type ErrorType = Constructor & { __bridge?: Constructor };

export function errorBaseV1(parent: ErrorType): unknown {
  if (!inheritsError(parent && parent.prototype) || 'asPrototype' in parent) return parent;
  if (parent.__bridge && !isNativeClass(parent)) return parent;
  const bridge = foreignBridgeTo(parent, {
    onEntry() {},
    onResult(error, usedThis) {
      if (usedThis || (!isReal(error) && inherits(error, parent.prototype))) addStack(error, error.constructor as Fn);
    },
  });
  conceal(bridge, '__bridge', parent);
  return bridge;
}

export function errorClassV1(type: Constructor, name?: string, namesItself?: boolean): unknown {
  if (!inheritsError(type.prototype)) return type;
  const base = Object.getPrototypeOf(type) as ErrorType;
  const parent = holderOf(base, '__bridge') === (base as object) && base.__bridge;
  if (parent && isNativeClass(isBuiltIn(parent) ? type : parent)) unbridge(type, base, parent);
  if (name) nameClass(type, name, namesItself ? NAMES_ITSELF : 0);
  return type;
}

/** By class: its first error, if each constructor found that one's stack right, or false once one did not. */
let firstErrors: WeakMap<object, Bag | false> | undefined;

function needsLook(error: Bag, target: Constructor): boolean {
  if (!canCapture() || typeof WeakMap === 'undefined') return true;
  firstErrors ||= new WeakMap();
  if (!firstErrors.has(target)) firstErrors.set(target, error);
  return (firstErrors.get(target) || error) === error;
}

export function errorCreatedV1(error: Bag, target: Constructor): object {
  // No minifier inlines a function that has a `try`, so its frame can be counted on.
  try {
    if (!inheritsError(error)) return error;
    const mayAdopt = isStray(error, target, []);
    if ((needsLook(error, target) || mayAdopt) && !settle(error, target, new Error(), mayAdopt))
      firstErrors?.set(target, false);
  } catch {
    // SWC's `new.target` for ES5 is undefined where the class's `Symbol.hasInstance` says no.
  }
  return error;
}

export function errorFieldV1(instance: Bag, key: string): void {
  errorFieldV2(instance, key);
}
