// The chains that lead to a class: name, `implement`, any number of `use`, `extend`.
import { type Bag, type Constructor, each, type Fn, hide, isFunction, isObject, toArray } from '../engine';
import { STAGE } from '../engine/keys';
import { label, reject } from '../reject';
import { buildClass } from './build-class';
import { isClass } from './definition';
import { asInterfaces } from './implemented';
import type { Finish, Plan } from './model';
import { isTrait } from './reflection';
import { shapeOf } from './shape';
import { classBehind } from './static-view';

export function newPlan(
  finish: Finish,
  name?: string,
  base?: unknown,
  interfaces: unknown[] = [],
  uses: unknown[][] = [],
): Plan {
  return { finish, name, base, interfaces, uses };
}

/** Ends a chain with `extend([Base,] definition)`. */
export function extend(plan: Plan, args: ArrayLike<unknown>): Constructor {
  const count = args.length;
  if (count > 2 && plan.interfaces.length) reject('EXTRA_ARGUMENTS', label(plan.name), count);
  const base = count > 1 ? args[count - 2] : undefined;
  // A `use` stage may be told its own base again.
  if (base && plan.base && !(plan.uses.length && base === plan.base)) reject('TWO_BASES', plan.base, base);
  return buildClass(base ? newPlan(plan.finish, plan.name, base, plan.interfaces, plan.uses) : plan, args[count - 1]);
}

function addStageMethods<Stage extends object>(stage: Stage, plan: Plan): Stage {
  (stage as Bag).extend = function () {
    return extend(plan, arguments);
  };
  (stage as Bag).use = (...traits: unknown[]) => use(plan, traits);
  return stage;
}

export function implement(plan: Plan, interfaces: unknown[]): object {
  return addStageMethods({}, newPlan(plan.finish, plan.name, plan.base, asInterfaces(interfaces)));
}

export function use(from: Plan, traits: unknown[]): Fn {
  each(traits, (trait) => isTrait(trait) || reject('NOT_A_TRAIT', trait));
  const plan = newPlan(from.finish, from.name, from.base, from.interfaces, from.uses.concat([traits]));
  let built: Constructor | undefined;

  function mixed(): Constructor {
    if (!plan.base) reject('NO_BASE');
    built ||= buildClass(newPlan('stage', shapeOf(plan.base)?.name, plan.base, plan.interfaces, plan.uses), undefined);
    return built;
  }
  const stage: Fn = function () {
    // An error's stack starts below the stage. `Object` keeps this frame on engines that drop those of tail calls.
    return Object(mixed().apply(stage, arguments as unknown as unknown[]));
  };
  hide(stage, STAGE, mixed);
  hide(stage, 'asPrototype', () => ((mixed() as unknown as Bag).asPrototype as Fn)());
  return addStageMethods(stage, plan);
}

/** The stage that `Class(name)` gives. */
export function namedStage(plan: Plan): object {
  return addStageMethods({ implement: (...interfaces: unknown[]) => implement(plan, interfaces) }, plan);
}

export function addChainMethods(type: Constructor): void {
  // A constructor that inherits or borrows these methods is then the one to extend.
  const planFrom = (receiver: unknown): Plan =>
    newPlan('concrete', undefined, isFunction(receiver) && receiver.prototype ? classBehind(receiver) : type);
  hide(type, 'extend', function (this: unknown, definition: unknown, extra: unknown) {
    if (isFunction(definition) && !isClass(definition) && isObject(extra)) reject('TWO_BASES', type, definition);
    return buildClass(planFrom(this), definition);
  });
  hide(type, 'implement', function (this: unknown) {
    return implement(planFrom(this), toArray(arguments));
  });
  hide(type, 'use', function (this: unknown) {
    return use(planFrom(this), toArray(arguments));
  });
}
