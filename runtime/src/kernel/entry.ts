// `Class`, `AbstractClass` and `FinalClass`.
import type { Bag, Fn } from '../engine';
import { addStageMethods, defineClass, extend, implement, newPlan, use } from './chain';
import { features, type Provided, provide } from './features';
import type { Finish, Plan } from './records';
import { assertIsA, classIsA, isClass, isClassInstance } from './type-tests';

export type Entry = Fn & Record<string, Fn>;

/** The stage that `Class(name)` gives. */
function namedStage(plan: Plan): object {
  return addStageMethods(
    {
      implement() {
        return implement(plan, arguments);
      },
    },
    plan,
  );
}

/** Makes an entry point, and hands the kernel the features that come with it. */
export function classEntry(name: string, finish: Finish, given?: Provided): Entry {
  provide(given);
  const entry = function (first: unknown, second: unknown) {
    features.checks?.entryCall(name, arguments);
    if (typeof first !== 'string') return defineClass(newPlan(finish), first);
    const plan = newPlan(finish, first);
    return second === undefined ? namedStage(plan) : defineClass(plan, second);
  } as Entry;
  entry.extend = function () {
    return extend(newPlan(finish), arguments);
  };
  if (finish !== 'final') {
    entry.implement = function () {
      return implement(newPlan(finish), arguments);
    };
    entry.use = function () {
      return use(newPlan(finish), arguments);
    };
  }
  if (finish === 'concrete') {
    entry.isClass = isClass;
    entry.isClassInstance = isClassInstance;
    entry.isInstanceOf = entry.isA = classIsA;
    (entry as unknown as Bag).assertInstanceOf = (entry as unknown as Bag).assertIsA = assertIsA;
  }
  return entry;
}
