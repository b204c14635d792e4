// Tests records against a filter as MongoDB does. test/differential.test.ts holds it to that.
import { type Doc, isPlain, isRegExp, own } from '../values/documents';
import { compare, isEqual, Kind, kindOf } from '../values/order';
import { compilePattern, optionsOf } from './pattern';
import { type Filter, isJoin, isTests, type Tests } from './read-filter';

export type Predicate = (value: unknown) => boolean;

/** Whether a value that `subject` leads to passes. With `opensArrays`, the items of an array count beside the array. */
type Search = (subject: unknown, passes: Predicate, opensArrays: boolean) => boolean;

/** An instance, as a `Collection` holds, may have getters. Its methods are no data. */
function fieldOf(holder: object, name: string): unknown {
  if (Array.isArray(holder)) return name === 'length' ? undefined : own(holder, name);
  if (isPlain(holder)) return own(holder, name);
  const value = (holder as Doc)[name];
  return typeof value === 'function' ? undefined : value;
}

/** A path goes through an array into each of its objects, and also to the item whose position it names. */
function searchAlong(path: string[]): Search {
  return (subject, passes, opensArrays) => {
    const inItems = (items: unknown[], at: number): boolean =>
      items.some((item, position) => {
        const isObject = kindOf(item) === Kind.OBJECT;
        if (isObject && inFields(item as Doc, at)) return true;
        if (path[at] !== String(position)) return false;
        if (at + 1 === path.length) return passes(item);
        return isObject ? inFields(item as Doc, at + 1) : Array.isArray(item) && inItems(item, at + 1);
      });

    const inFields = (holder: object, at: number): boolean => {
      const value = fieldOf(holder, path[at]);
      if (at + 1 === path.length) return (opensArrays && Array.isArray(value) && value.some(passes)) || passes(value);
      if (Array.isArray(value)) return inItems(value, at + 1);
      return kindOf(value) === Kind.OBJECT ? inFields(value as Doc, at + 1) : passes(undefined);
    };

    return inFields(Object(subject), 0);
  };
}

const searchItself: Search = (subject, passes) => passes(subject);

function matching(source: string, options: string): Predicate {
  const pattern = compilePattern(source, options);
  return (value) => typeof value === 'string' && pattern.test(value);
}

function among(list: unknown[]): Predicate {
  const isSimple = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';
  const simple = new Set(list.filter(isSimple));
  const others = list
    .filter((item) => !isSimple(item))
    .map(
      (item): Predicate => (isRegExp(item) ? matching(item.source, optionsOf(item)) : (value) => isEqual(value, item)),
    );
  return (value) => simple.has(value) || others.some((passes) => passes(value));
}

const ORDERS: Record<string, (order: number) => boolean> = {
  $gt: (order) => order > 0,
  $gte: (order) => order >= 0,
  $lt: (order) => order < 0,
  $lte: (order) => order <= 0,
};

/** Only values of one kind are compared, and NaN only with itself. */
function ordered(operator: string, bound: unknown): Predicate {
  const kind = kindOf(bound);
  return (value) =>
    kindOf(value) === kind && Number.isNaN(value) === Number.isNaN(bound) && ORDERS[operator](compare(value, bound));
}

function itemMatcher(condition: Doc): Predicate {
  if (isTests(condition)) return compileTests(condition, searchItself);
  const matches = matcher(condition);
  return (item) => (kindOf(item) === Kind.OBJECT || Array.isArray(item)) && matches(item);
}

function compileTest(operator: string, tests: Tests, search: Search): Predicate {
  const operand = tests[operator];
  const some =
    (passes: Predicate): Predicate =>
    (subject) =>
      search(subject, passes, true);
  const someArray =
    (passes: (items: unknown[]) => boolean): Predicate =>
    (subject) =>
      search(subject, (value) => Array.isArray(value) && passes(value), false);
  const not =
    (passes: Predicate): Predicate =>
    (subject) =>
      !passes(subject);

  switch (operator) {
    case '$eq':
      return some((value) => isEqual(value, operand));
    case '$ne':
      return not(some((value) => isEqual(value, operand)));
    case '$in':
      return some(among(operand as unknown[]));
    case '$nin':
      return not(some(among(operand as unknown[])));
    case '$exists': {
      const exists = some((value) => value !== undefined);
      return operand ? exists : not(exists);
    }
    case '$regex':
      return some(matching(operand as string, tests.$options as string));
    case '$all': {
      const parts = (operand as unknown[]).map((item) =>
        isPlain(item) && isTests(item) ? compileTests(item, search) : some(among([item])),
      );
      return (subject) => parts.length > 0 && parts.every((passes) => passes(subject));
    }
    case '$size':
      return someArray((items) => items.length === operand);
    case '$elemMatch': {
      const passes = itemMatcher(operand as Doc);
      return someArray((items) => items.some(passes));
    }
    case '$not':
      return not(compileTests(operand as Tests, search));
    default:
      return some(ordered(operator, operand));
  }
}

function every(parts: Predicate[]): Predicate {
  return parts.length === 1 ? parts[0] : (subject) => parts.every((passes) => passes(subject));
}

function compileTests(tests: Tests, search: Search): Predicate {
  const operators = Object.keys(tests).filter((operator) => operator !== '$options');
  return every(operators.map((operator) => compileTest(operator, tests, search)));
}

export function matcher(filter: Filter): Predicate {
  return every(
    Object.entries(filter).map(([name, operand]) => {
      if (!isJoin(name)) return compileTests(operand as Tests, searchAlong(name.split('.')));
      const parts = (operand as Filter[]).map(matcher);
      return name === '$and' ? every(parts) : (subject) => parts.some((passes) => passes(subject));
    }),
  );
}
