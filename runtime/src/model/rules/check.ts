// Applies rules. A value's place is passed as its parent's path and its key, and becomes a path only when it is needed.
import { classOf, interfaceName, isA, isInterface, isTrait, publicKeys, unwrap } from '../../codec/class-records';
import { kindOf } from '../../codec/inspect';
import { descend, type Path, type Step } from '../../codec/path';
import { type Bag, each, type Fn, hasOwn, isArray, isFunction, isObject } from '../../engine';
import { lookUp } from '../../engine/table';
import { show } from '../../refusals/refuse';
import { MAX_DEPTH, refuseAt, refuseDepth } from '../refusals';
import { isStandardSchema } from './kinds';
import { type Part, type Prepared, prepare, prepareClass, refresh } from './prepare';
import { badRule, RULE_REFUSALS } from './refusals';
import { beginVisit, endVisit, type Run, report, STEPS_WORTH_REMEMBERING } from './run';
import { hasType, withArticle } from './type-names';

interface StandardResult {
  issues?: { message: string; path?: (Step | { key: Step })[] }[];
}

/** No key stands for the parent's place itself. */
function placeOf(parent: Path, key: Step | undefined): Path {
  return key === undefined ? parent : descend(parent, key);
}

export function reportType(run: Run, value: unknown, names: string, path: Path): void {
  const expected: string[] = [];
  each(names.split(/\s*\|\s*/), (name) => expected.push(withArticle(name)));
  report(run, path, `must be ${expected.join(' or ')}, not ${kindOf(value)}`);
}

function refusePromise(result: unknown, path: Path): void {
  if (!isObject(result) || !isFunction(result.then)) return;
  // Nobody else can handle its failure.
  result.then(undefined, () => {});
  refuseAt(RULE_REFUSALS, 'ASYNC_RULE', path);
}

function checkSchema(run: Run, value: unknown, prepared: Prepared, path: Path): void {
  const visit = isObject(value) && beginVisit(run, value, prepared, path);
  if (visit === undefined) return;
  const result = ((prepared.rule as Bag)['~standard'] as { validate: Fn }).validate(value) as StandardResult;
  refusePromise(result, path);
  if (result.issues && !result.issues.length) report(run, path, 'is invalid');
  each(result.issues || [], (issue) => {
    let place = path;
    each(issue.path || [], (step) => {
      place = descend(place, typeof step === 'object' ? step.key : step);
    });
    report(run, place, issue.message);
  });
  if (!visit) return;
  run.steps += STEPS_WORTH_REMEMBERING;
  endVisit(run, visit);
}

function checkInstance(run: Run, value: unknown, type: Fn, path: Path): void {
  if (!isObject(value) && value !== undefined && value !== null && Object(value).constructor === type) return;
  if (isA(type, value)) checkClassRules(run, Object(value), path);
  else if (isInterface(type)) report(run, path, `must implement ${interfaceName(type) || 'the interface'}`);
  else report(run, path, `must ${isTrait(type) ? 'use' : 'be an instance of'} ${show(type)}`);
}

function reportResult(run: Run, result: unknown, path: Path): void {
  refusePromise(result, path);
  const message = isObject(result) ? result.message : result;
  if (message && typeof message === 'string') report(run, path, message);
  else badRule(path, `it returned ${kindOf(result)} for a message`);
}

function checkItems(run: Run, items: unknown[], part: Part, path: Path): void {
  run.steps += items.length;
  for (let at = 0; at < items.length; at++) checkValue(run, items[at], part, path, at, items);
}

function checkMissing(run: Run, part: Part, parent: Path, holder: unknown): void {
  const rule = part.rule;
  if (part.mark) return;
  if (typeof rule === 'string' ? /\bundefined\b/.test(rule) : isStandardSchema(rule))
    checkValue(run, undefined, part, parent, part.key, holder);
  else report(run, descend(parent, part.key), 'is required');
}

export function checkPart(run: Run, value: unknown, part: Part, parent: Path, holder: unknown): void {
  if (value === undefined) checkMissing(run, part, parent, holder);
  else if (part.mark === '-') report(run, descend(parent, part.key), 'is not allowed');
  else checkValue(run, value, part, parent, part.key, holder);
}

function checkKeys(run: Run, object: Bag, prepared: Prepared, path: Path): void {
  const parts = prepared.parts;
  const byKey = prepared.byKey;
  run.steps += parts.length;
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at];
    checkPart(run, part.isCommon && !hasOwn(object, part.key) ? undefined : object[part.key], part, path, object);
  }
  if (!run.strict || !byKey) return;
  const keys = publicKeys(object);
  run.steps += keys.length;
  for (let at = 0; at < keys.length; at++)
    if (!lookUp(byKey, keys[at])) report(run, descend(path, keys[at]), 'is unknown');
}

/** For the rules that have parts: those of an array, of an object and of a class. */
function checkParts(run: Run, value: unknown, prepared: Prepared, path: Path): void {
  if (path && path.depth > MAX_DEPTH) refuseDepth(path);
  if (prepared.comparedIn !== run.preparation.id) refresh(prepared, path, run.preparation);
  const kind = prepared.kind;
  if (kind === 'items' ? !isArray(value) : kind === 'keys' && (!isObject(value) || isArray(value))) {
    reportType(run, value, kind === 'items' ? 'array' : 'object', path);
    return;
  }
  const visit = beginVisit(run, value as Bag, prepared, path);
  if (!visit) return;
  if (kind === 'items') checkItems(run, value as unknown[], prepared.parts[0], path);
  else {
    for (let wholes = prepared.wholes, at = 0; at < wholes.length; at++)
      checkValue(run, value, wholes[at], path, undefined, undefined);
    checkKeys(run, value as Bag, prepared, path);
  }
  endVisit(run, visit);
}

export function checkClassRules(run: Run, object: Bag, path: Path): void {
  const type = classOf(object);
  if (type) checkParts(run, object, prepareClass(type, run.preparation), path);
}

function matches(text: string, pattern: RegExp): boolean {
  // `test` would otherwise depend on where a global pattern last matched.
  return pattern.global || pattern.sticky ? text.search(pattern) >= 0 : pattern.test(text);
}

export function checkValue(
  run: Run,
  given: unknown,
  part: Part,
  parent: Path,
  key: Step | undefined,
  holder: unknown,
): void {
  part.prepared ||= prepare(part.rule, placeOf(parent, key), run.preparation);
  const prepared = part.prepared;
  const kind = prepared.kind;
  if (kind === 'types' && hasType(given, prepared.types)) return;
  const rule = prepared.rule;
  const value = typeof given === 'object' ? unwrap(given) : given;
  if (kind === 'keys' || kind === 'items') checkParts(run, value, prepared, placeOf(parent, key));
  else if (kind === 'pattern') {
    if (typeof value !== 'string') reportType(run, value, 'string', placeOf(parent, key));
    else if (!matches(value, rule as RegExp)) report(run, placeOf(parent, key), `must match ${rule}`);
  } else if (kind === 'function') {
    // It may look at all of an object.
    if (typeof value === 'object') run.steps += STEPS_WORTH_REMEMBERING;
    const result = (rule as Fn)(value, holder);
    if (result && result !== true) reportResult(run, result, placeOf(parent, key));
  } else if (kind === 'instance') checkInstance(run, value, rule as Fn, placeOf(parent, key));
  else if (kind === 'schema') checkSchema(run, value, prepared, placeOf(parent, key));
  else if (!hasType(value, prepared.types)) reportType(run, value, rule as string, placeOf(parent, key));
}
