import type { Bag, Fn } from '../engine';
import { buildClass } from './build-class';
import { isClass } from './definition';
import { checkEntryCall } from './entry-call';
import type { Finish } from './model';
import { assertIsA, isA, isClassInstance } from './reflection';
import { extend, implement, namedStage, newPlan, use } from './stages';

export type Entry = Fn & Record<string, Fn>;

function classEntry(name: string, finish: Finish): Entry {
  const entry = function (first: unknown, second: unknown) {
    if (typeof first !== 'string' || !isClass(second)) checkEntryCall(name, arguments);
    if (typeof first !== 'string') return buildClass(newPlan(finish), first);
    const plan = newPlan(finish, first);
    return second === undefined ? namedStage(plan) : buildClass(plan, second);
  } as Entry;
  entry.extend = (...args) => extend(newPlan(finish), args);
  if (finish !== 'final') {
    entry.implement = (...interfaces) => implement(newPlan(finish), interfaces);
    entry.use = (...traits) => use(newPlan(finish), traits);
  }
  if (finish === 'concrete') {
    entry.isClass = isClass;
    entry.isClassInstance = isClassInstance;
    entry.isInstanceOf = entry.isA = isA;
    (entry as unknown as Bag).assertInstanceOf = (entry as unknown as Bag).assertIsA = assertIsA;
  }
  return entry;
}

export const Class: Entry = /* @__PURE__ */ classEntry('Class', 'concrete');
export const AbstractClass: Entry = /* @__PURE__ */ classEntry('AbstractClass', 'abstract');
export const FinalClass: Entry = /* @__PURE__ */ classEntry('FinalClass', 'final');
