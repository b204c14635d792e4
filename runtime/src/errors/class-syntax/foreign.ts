// The repair of a class whose parent may be anything. It is used as known.ts shows, with more calls:
//
//   constructor() {
//     repair.before();
//     super(...arguments);
//     repair.after(this, new.target, arguments);
//     ...
//     repair.end(this, new.target);
//   }
import type { Bag, Constructor } from '../../engine';
import { isBuiltIn, isNativeClass, needsNew } from '../../engine/function-text';
import { holderOf, inherits, lookUp, reparent } from '../../engine/objects';
import { canCapture } from '../../stack/capture';
import { unbridge } from './bridge';
import { NAMES_ITS_ERRORS, PARENT_IS_MADE } from './flags';
import { addStack, foreignBridgeTo, inheritsError, isReal, type Watcher } from './foreign-parent';
import type { Repair } from './known';
import { nameClass } from './name';
import { afterSuper, settle } from './settle';

interface ForeignRepair extends Repair {
  /** If not, every call does nothing. */
  isError: boolean;
  /** Takes the arguments of `super` where working them out could throw, which would leave the bridge in place. */
  before(values?: unknown[]): void;
  /** Gives back the next of those. */
  next(): unknown;
  /** Comes last, because reading a stack fixes its header, and the constructor may yet set a name or a message. */
  end(error: Bag, target: Constructor): void;
}

/** Whether the call that made `parent` gave it a name, other than an ancestor's or the repair's. */
function isNamedByFactory(parent: Constructor & { __errorName?: string }): boolean {
  const holder = holderOf(parent.prototype, 'name') as Bag;
  const owner = holder.constructor as Constructor;
  if (owner.prototype === holder && isBuiltIn(owner)) return false;
  return lookUp(holder, 'name').value !== (holder === parent.prototype ? parent.__errorName : owner.name);
}

export function foreignRepairV2(parent: Constructor): ForeignRepair {
  const isError = inheritsError(parent && parent.prototype);
  let type: Constructor;
  // `super()` runs whatever the class's prototype is. That must be the parent whenever other code can look, so a class
  // that needs the bridge has it only from `before` until `super()` has reached it.
  let borrowsBridge = false;
  let parentUsesThis = false;
  // Reading a stack costs more than making an error, so that stops once the parent has got one right.
  let isStackRight = !isError;
  let held: unknown[] | undefined;

  const watcher: Watcher = {
    onEntry() {
      if (borrowsBridge) reparent(type, parent);
    },
    onResult(error, usedThis) {
      parentUsesThis ||= usedThis;
      // A class that was compiled for ES5 makes a real error by itself.
      if (!parentUsesThis && type && inherits(error, type.prototype)) borrowsBridge = false;
    },
  };
  // So does a class of the language.
  const base = isError && !('asPrototype' in parent) ? foreignBridgeTo(parent, watcher) : parent;

  return {
    base,
    isError,
    finish(defined, name, flags = 0) {
      type = defined;
      if (!isError) return type;
      if (base !== parent && unbridge(type, base, parent))
        borrowsBridge = isBuiltIn(parent) ? !isNativeClass(type) : !needsNew(parent);
      const isNamed = flags & PARENT_IS_MADE && isNamedByFactory(parent);
      if (name) nameClass(type, name, isNamed ? flags | NAMES_ITS_ERRORS : flags);
      return type;
    },
    before(values) {
      held = values;
      if (borrowsBridge && Object.isExtensible(type)) reparent(type, base);
    },
    next: () => held?.shift(),
    after: isError ? afterSuper : (instance) => instance,
    end(error, target) {
      // A child's constructor may yet assign a stack, which must stay the listed field that it was.
      if (target !== type) return;
      // A real error that the parent made, and that has no stack, was meant to have none.
      if (isError && (parentUsesThis || !isReal(error)) && inherits(error, parent.prototype)) addStack(error, target);
      if (!isStackRight && canCapture()) isStackRight = settle(error, target, new Error());
    },
  };
}
