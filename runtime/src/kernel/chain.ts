// The chains that lead to a class: name, `implement`, any number of `use`, `extend`.

import { type Bag, type Constructor, each, type Fn, hide, isFunction, type Key } from '../engine';
import { INTERFACE, LOWERED, TRAIT } from '../engine/keys';
import { features, need, provide } from './features';
import type { Contract, Mixin, Outlined, Plan } from './records';
import { ownShape } from './shape';

export function defineClass(plan: Plan, source: unknown): Constructor {
  provide(ownShape(plan.base)?.features);
  const lowered = (source as Bag | undefined)?.[LOWERED] as Outlined | undefined;
  // A bundler may have taken the helper that compiled code calls from another copy of the runtime than this.
  provide(lowered?.features);
  return (
    lowered?.definePlain?.(lowered, plan, addChainMethods, features) ||
    need('members', plan.name)(plan, source, addChainMethods)
  );
}

/** `plan` with some of its parts changed. */
export function revised(plan: Plan, changes: Partial<Plan>): Plan {
  for (const part in plan) (changes as Bag)[part] ||= (plan as unknown as Bag)[part];
  return changes as Plan;
}

type Step = (plan: Plan, args: ArrayLike<unknown>) => unknown;

/** Ends a chain with `extend([Base,] definition)`. */
export const extend: Step = (plan, args) => {
  features.checks?.extendCall(plan, args, false);
  return defineClass(revised(plan, { base: args[args.length - 2] }), args[args.length - 1]);
};

const extendClass: Step = (plan, args) => {
  features.checks?.extendCall(plan, args, true);
  return defineClass(plan, args[0]);
};

/** Interfaces and traits may come from another copy of the runtime, which then has the feature for them. */
function stepWith(feature: 'interfaces' | 'traits', key: Key): Step {
  return (plan, args) => {
    each(args, (type) => provide(((type as Bag | undefined)?.[key] as Contract | Mixin | undefined)?.features));
    return need(feature, plan.name).step(plan, args);
  };
}

export const implement: Step = /* @__PURE__ */ stepWith('interfaces', INTERFACE);
export const use: Step = /* @__PURE__ */ stepWith('traits', TRAIT);

/** The method that takes `step` from `plan`. */
export function methodFor(step: Step, plan: Plan): Fn {
  return function () {
    return step(plan, arguments);
  };
}

export function addStageMethods<Stage extends object>(stage: Stage, plan: Plan): Stage {
  (stage as Bag).extend = methodFor(extend, plan);
  (stage as Bag).use = methodFor(use, plan);
  return stage;
}

function classMethodFor(step: Step, type: Fn): Fn {
  return function () {
    // A constructor that inherits or borrows the method is then the one to extend.
    return step({ finish: 'concrete', base: isFunction(this) && this.prototype ? this : type }, arguments);
  };
}

function addChainMethods(type: Fn): void {
  hide(type, 'extend', classMethodFor(extendClass, type));
  hide(type, 'implement', classMethodFor(implement, type));
  hide(type, 'use', classMethodFor(use, type));
}
