// `Class`, `AbstractClass` and `FinalClass`.
import type { Bag, Fn } from '../engine';
import { addStageMethods, defineClass, extend, implement, methodFor, use } from './chain';
import { features, type Provided, provide } from './features';
import type { Finish, Plan } from './records';
import { assertIsA, classIsA, isClass, isClassInstance } from './type-tests';

export type Entry = Fn & Record<string, Fn>;

/** Makes an entry point, and hands the kernel the features that come with it. */
export function classEntry(name: string, finish: Finish, given?: Provided): Entry {
  provide(given);
  const start: Plan = { finish };
  const entry = function (first: unknown, second: unknown) {
    features.checks?.entryCall(name, arguments);
    if (typeof first !== 'string') return defineClass(start, first);
    const plan: Plan = { finish, name: first };
    return second === undefined
      ? addStageMethods({ implement: methodFor(implement, plan) }, plan)
      : defineClass(plan, second);
  } as Entry;
  entry.extend = methodFor(extend, start);
  if (finish !== 'final') {
    entry.implement = methodFor(implement, start);
    entry.use = methodFor(use, start);
  }
  if (finish === 'concrete') {
    entry.isClass = isClass;
    entry.isClassInstance = isClassInstance;
    entry.isInstanceOf = entry.isA = classIsA;
    (entry as unknown as Bag).assertInstanceOf = (entry as unknown as Bag).assertIsA = assertIsA;
  }
  return entry;
}
