// The chains that lead to a class: name, `implement`, any number of `use`, `extend`.

import { type Bag, type Constructor, each, type Fn, hide, isFunction, type Key, toArray } from '../engine';
import { INTERFACE, LOWERED, TRAIT } from '../engine/keys';
import { refuse } from '../refusals/refuse';
import { features, need, provide } from './features';
import type { Contract, Finish, Mixin, Outlined, Plan } from './records';
import refusals from './refusals.json';
import { classBehind, ownShape } from './shape';

export function newPlan(
  finish: Finish,
  name?: string,
  base?: unknown,
  interfaces: unknown[] = [],
  uses: unknown[][] = [],
): Plan {
  return { finish, name, base, interfaces, uses };
}

export function defineClass(plan: Plan, source: unknown): Constructor {
  const parent = ownShape(classBehind(plan.base));
  if (parent?.isFinal) refuse(refusals, 'FINAL_CLASS', plan.base);
  provide(parent?.features);
  const lowered = (source as Bag | undefined)?.[LOWERED] as Outlined | undefined;
  return (
    lowered?.definePlain?.(plan, addChainMethods, features) || need('members', plan.name)(plan, source, addChainMethods)
  );
}

/** Ends a chain with `extend([Base,] definition)`. */
export function extend(plan: Plan, args: ArrayLike<unknown>): Constructor {
  features.checks?.extendCall(plan, args, false);
  const count = args.length;
  const base = args[count - 2];
  return defineClass(base ? newPlan(plan.finish, plan.name, base, plan.interfaces, plan.uses) : plan, args[count - 1]);
}

export function addStageMethods<Stage extends object>(stage: Stage, plan: Plan): Stage {
  (stage as Bag).extend = function () {
    return extend(plan, arguments);
  };
  (stage as Bag).use = function () {
    return use(plan, arguments);
  };
  return stage;
}

/** Interfaces and traits may come from another copy of the runtime, which then has the features for them. */
function welcome(given: ArrayLike<unknown>, key: Key): unknown[] {
  each(given, (type) => provide(((type as Bag | undefined)?.[key] as Contract | Mixin | undefined)?.features));
  return toArray(given);
}

export function implement(plan: Plan, args: ArrayLike<unknown>): object {
  const given = welcome(args, INTERFACE);
  return addStageMethods({}, newPlan(plan.finish, plan.name, plan.base, need('interfaces', plan.name).accept(given)));
}

export function use(plan: Plan, args: ArrayLike<unknown>): Fn {
  const given = welcome(args, TRAIT);
  return need('traits', plan.name).use(plan, given);
}

function addChainMethods(type: Fn): void {
  // A constructor that inherits or borrows these methods is then the one to extend.
  const planFrom = (receiver: unknown): Plan =>
    newPlan('concrete', undefined, isFunction(receiver) && receiver.prototype ? classBehind(receiver) : type);
  hide(type, 'extend', function (this: unknown, definition: unknown) {
    const plan = planFrom(this);
    features.checks?.extendCall(plan, arguments, true);
    return defineClass(plan, definition);
  });
  hide(type, 'implement', function (this: unknown) {
    return implement(planFrom(this), arguments);
  });
  hide(type, 'use', function (this: unknown) {
    return use(planFrom(this), arguments);
  });
}
