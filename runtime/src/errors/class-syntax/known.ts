// The repair of a class that its file shows to descend from a built-in error, through constructors that neither return
// another object nor assign a stack. The plugins write, in format 2:
//
//   let X = ((repair) => repair.finish(class X extends repair.base {
//     constructor() { super(...arguments); repair.after(this, new.target); }
//   }, 'X'))(errorRepairV2(Parent));
import type { Bag, Constructor } from '../../engine';
import { isBuiltIn, isNativeClass } from '../../engine/function-text';
import { inherits, reparent } from '../../engine/objects';
import { canCapture } from '../../stack/capture';
import { countedCallers, retrace } from '../../stack/retrace';
import { bridgeTo, runBuiltIn, unbridge } from './bridge';
import { nameClass } from './name';

export interface Repair {
  /** What the class extends until `finish`. */
  base: Constructor;
  /** Gives the class its parent back and its name, which `flags` qualify. */
  finish(type: Constructor, name?: string, flags?: number): Constructor;
  /** Follows `super()`, and gives `error` as that does. No minifier inlines a method, so its frame can be counted on. */
  after(error: Bag, target: Constructor, args: ArrayLike<unknown>): Bag;
}

/** `skipsFrames` is truthy where a class without code of its own needs no `after`, and so no added constructor. */
export function errorRepairV2(parent: Constructor): Repair & { skipsFrames: unknown } {
  const base = isBuiltIn(parent) ? bridgeTo(parent, runBuiltIn) : parent;
  return {
    base,
    finish(type, name, flags) {
      // In ES5 the bridge stays, where the compiler would have put a wrapper of its own.
      if (isNativeClass(type)) unbridge(type, base, parent);
      if (name) nameClass(type, name, flags as number);
      return type;
    },
    after(error, target) {
      try {
        // A parent may have pinned the prototype to its own, in a way that the plugin did not see.
        if (!inherits(error, target.prototype)) reparent(error, target.prototype);
        if (!canCapture()) retrace(error, countedCallers(new Error()));
      } catch {
        // The parent froze the error.
      }
      return error;
    },
    skipsFrames: canCapture(),
  };
}
