import { type Memory, newMemory } from '../codec/inspect';
import { descend, type Path, pathText, stepsTo } from '../codec/path';
import {
  type Bag,
  type Constructor,
  each,
  type Fn,
  hasOwn,
  isArray,
  isFunction,
  isObject,
  type Key,
  keysOf,
  tagOf,
} from '../engine';
import { INTERFACE } from '../engine/keys';
import { lookUp, newTable, store, type Table } from '../engine/table';
import type { Contract } from '../language/model';
import { isA, isInterface, isTrait } from '../language/reflection';
import { unwrap } from '../language/shape';
import { show } from '../reject';
import { publicKeys } from './public-keys';
import { checkDepth, refuse, refuseAt } from './refuse';
import { hasType, isKeyed, isStandardSchema, isType, kindOf, TYPE_NAMES, withArticle } from './rule-kinds';
import { classOf, declaredStatics } from './statics';

export interface Problem {
  path: Path;
  message: string;
}

interface Run {
  problems: Problem[];
  strict: boolean;
  /** For each object, the rules that it is being checked against or need not be checked against again. */
  seen: Memory<Visit[]>;
  hasCycle: boolean;
}

interface Visit {
  rule: unknown;
  isOpen: boolean;
}

export interface KeyRule {
  /** `?` for optional, `-` for forbidden, or empty. */
  mark: string;
  rule: unknown;
}

/** Reads objects of rules by key. A later one's rule replaces an earlier one's for the same key. */
export function keyRules(objects: Bag[]): Table<KeyRule> {
  const table = newTable<KeyRule>();
  each(objects, (rules) =>
    each(keysOf(rules), (key) => {
      const mark = (typeof key === 'string' && /^[?-]/.exec(key)?.[0]) || '';
      store(table, mark ? (key as string).slice(1) : key, { mark, rule: rules[key] });
    }),
  );
  return table;
}

function report(run: Run, path: Path, message: string): void {
  run.problems.push({ path, message });
}

/** Runs `check`, unless the data leads back to an object that `rule` has dealt with. */
function once(run: Run, object: Bag, rule: unknown, check: () => void): void {
  const visits = run.seen.get(object) || [];
  run.seen.set(object, visits);
  for (let at = 0; at < visits.length; at++) {
    if (visits[at].rule !== rule) continue;
    run.hasCycle ||= visits[at].isOpen;
    return;
  }
  const visit: Visit = { rule, isOpen: true };
  const before = run.problems.length;
  visits.push(visit);
  check();
  visit.isOpen = false;
  // An invalid object is reported wherever it appears, unless cycles give it countless paths.
  if (run.problems.length > before && !run.hasCycle) visit.rule = undefined;
}

function refusePromise(result: unknown, path: Path): void {
  if (!isObject(result) || !isFunction(result.then)) return;
  // Nobody else can handle its failure.
  result.then(undefined, () => {});
  refuseAt('ASYNC_RULE', path);
}

function checkTypeNames(run: Run, value: unknown, names: string, path: Path): void {
  const expected: string[] = [];
  let isMet = false;
  each(names.split(/\s*\|\s*/), (name) => {
    const has = hasType(value, name);
    if (has === undefined) refuseAt('BAD_RULE', path, `'${name}' is none of the type names (${TYPE_NAMES})`);
    isMet ||= has;
    expected.push(withArticle(name));
  });
  if (!isMet) report(run, path, `must be ${expected.join(' or ')}, not ${kindOf(value)}`);
}

interface StandardResult {
  issues?: { message: string; path?: (Key | number | { key: Key | number })[] }[];
}

function checkSchema(run: Run, value: unknown, schema: Bag, path: Path): void {
  const result = (schema['~standard'] as { validate: Fn }).validate(value) as StandardResult;
  refusePromise(result, path);
  if (result.issues && !result.issues.length) report(run, path, 'is invalid');
  each(result.issues || [], (issue) => {
    let place = path;
    each(issue.path || [], (step) => {
      place = descend(place, typeof step === 'object' ? step.key : step);
    });
    report(run, place, issue.message);
  });
}

function checkInstance(run: Run, value: unknown, type: Fn, path: Path): void {
  const isPrimitive = !isObject(value) && value !== undefined && value !== null;
  const isOwnWrapper = isPrimitive && Object(value).constructor === type;
  if (isA(type, value)) checkClassRules(run, value as Bag, path);
  else if (isInterface(type))
    report(run, path, `must implement ${((type as unknown as Bag)[INTERFACE] as Contract).name || 'the interface'}`);
  else if (!isOwnWrapper) report(run, path, `must ${isTrait(type) ? 'use' : 'be an instance of'} ${show(type)}`);
}

function checkWithFunction(run: Run, value: unknown, rule: Fn, path: Path, parent: unknown): void {
  const result = rule(value, parent);
  refusePromise(result, path);
  const message = isObject(result) ? result.message : result;
  if (message && typeof message === 'string') report(run, path, message);
  else if (result && result !== true) refuseAt('BAD_RULE', path, `it returned ${kindOf(result)} for a message`);
}

function checkItems(run: Run, value: unknown, rule: unknown[], path: Path): void {
  if (rule.length !== 1) refuseAt('BAD_RULE', path, 'an array must hold exactly one rule, for all items');
  if (!isArray(value)) checkTypeNames(run, value, 'array', path);
  else {
    once(run, value as unknown as Bag, rule, () => {
      for (let at = 0; at < value.length; at++) checkRule(run, value[at], rule[0], descend(path, at), value);
    });
  }
}

function allowsMissing(rule: unknown): boolean {
  return typeof rule === 'string' ? /\bundefined\b/.test(rule) : isStandardSchema(rule);
}

function checkKey(run: Run, value: unknown, keyRule: KeyRule, path: Path, parent: unknown): void {
  const mark = keyRule.mark;
  if (mark === '-') {
    if (value !== undefined) report(run, path, 'is not allowed');
  } else if (value !== undefined || (!mark && allowsMissing(keyRule.rule))) {
    checkRule(run, value, keyRule.rule, path, parent);
  } else if (!mark) report(run, path, 'is required');
}

function checkKeys(run: Run, object: Bag, rules: Table<KeyRule>, path: Path): void {
  each(rules.names, (key) => {
    // What every object inherits, such as `constructor`, is not data.
    const value = key in Object.prototype && !hasOwn(object, key) ? undefined : object[key];
    checkKey(run, value, rules.byName[key], descend(path, key), object);
  });
  if (run.strict)
    each(publicKeys(object), (key) => lookUp(rules, key) || report(run, descend(path, key), 'is unknown'));
}

/** Applies the `'static rules'` of the object's class and its ancestors. */
function checkClassRules(run: Run, object: Bag, path: Path): void {
  const type = classOf(object) as Constructor;
  const declared = declaredStatics(type, 'rules');
  if (!declared.length) return;
  once(run, object, type, () => {
    const keyed: Bag[] = [];
    each(declared, (rules) => (isKeyed(rules) ? keyed.push(rules) : rules && checkRule(run, object, rules, path)));
    if (keyed.length) checkKeys(run, object, keyRules(keyed), path);
  });
}

function checkRule(run: Run, given: unknown, rule: unknown, path: Path, parent?: unknown): void {
  const value = unwrap(given);
  checkDepth(path);
  if (typeof rule === 'string') checkTypeNames(run, value, rule, path);
  else if (isStandardSchema(rule)) checkSchema(run, value, rule as Bag, path);
  else if (tagOf(rule) === 'RegExp') {
    if (typeof value !== 'string') checkTypeNames(run, value, 'string', path);
    // Unlike `test`, this does not depend on where a global pattern last matched.
    else if (value.search(rule as RegExp) < 0) report(run, path, `must match ${rule}`);
  } else if (isFunction(rule)) (isType(rule) ? checkInstance : checkWithFunction)(run, value, rule, path, parent);
  else if (isArray(rule)) checkItems(run, value, rule, path);
  else if (!isKeyed(rule)) refuseAt('BAD_RULE', path, `it is ${kindOf(rule)}`);
  else if (!isObject(value) || isArray(value)) checkTypeNames(run, value, 'object', path);
  else once(run, value, rule, () => checkKeys(run, value, keyRules([rule]), path));
}

function newRun(strict: boolean): Run {
  return { problems: [], strict, seen: newMemory(), hasCycle: false };
}

/** The problems of one value that goes by a name, such as an argument. */
export function problemsOf(value: unknown, keyRule: KeyRule, name: string): Problem[] {
  const run = newRun(false);
  checkKey(run, value, keyRule, descend(undefined, name), undefined);
  return run.problems;
}

export function published(problems: Problem[]): { path: string; message: string }[] {
  const list: { path: string; message: string }[] = [];
  each(problems, (problem) => list.push({ path: pathText(stepsTo(problem.path)), message: problem.message }));
  return list;
}

export function validate(value: unknown, rules?: unknown, options?: unknown): unknown[] {
  if (isObject(options)) {
    each(keysOf(options), (key) => {
      if (key !== 'strict' || (!hasType(options[key], 'boolean') && options[key] !== undefined))
        refuse('BAD_OPTION', `${String(key)}: ${show(options[key])}`);
    });
  } else if (options !== undefined) refuse('BAD_OPTION', options);

  const run = newRun(isObject(options) && !!options.strict);
  if (rules !== undefined && rules !== null) checkRule(run, value, rules, undefined);
  else if (isObject(value)) checkClassRules(run, unwrap(value) as Bag, undefined);
  else checkTypeNames(run, value, 'object', undefined);
  return published(run.problems);
}
