import { memberTitle } from '../codec/class-records';
import { pathText, refusalAt, stepsTo } from '../codec/path';
import { type Bag, each, type Fn, hide, isArray, isFunction, isObject, keysOf } from '../engine';
import { parameterNames } from '../engine/function-text';
import { ARITY, WRAPS } from '../engine/keys';
import { refuse } from '../refusals/refuse';
import { canCapture } from '../stack/capture';
import { checkPart } from './rules/check';
import { isKeyed } from './rules/kinds';
import { newPart, type Part, partsByKey } from './rules/prepare';
import { newRun, type Problem, published } from './rules/run';
import { withArity } from './with-arity';

const REFUSALS = {
  BAD_CHECKED: [
    'TypeError',
    "checked expects the arguments' rules in an array or object, a rule for the result, and a method",
  ],
  NO_KEY_ORDER: ['TypeError', 'This engine does not keep the order of keys; give checked the rules in an array'],
  BAD_ARGUMENT: ['TypeError', 'Argument {1} of {2} is invalid: {0} {3}'],
  BAD_RESULT: ['TypeError', 'The result of {1} is invalid: {0} {2}'],
};

function problemsOf(value: unknown, part: Part): Problem[] {
  const run = newRun(false);
  checkPart(run, value, part, undefined, undefined);
  return run.problems;
}

function readParameters(rules: unknown, method: Fn): Part[] {
  const parameters: Part[] = [];
  if (isArray(rules)) {
    const names = parameterNames(method);
    each(rules, (rule) => {
      parameters.push(newPart(names[parameters.length] || `argument${parameters.length + 1}`, '', rule));
    });
  } else if (isKeyed(rules)) {
    const table = partsByKey([rules]);
    // MuJS sorts keys, which would hand each rule another's argument.
    if (table.names.length > 1 && keysOf({ b: 0, a: 0 })[0] !== 'b') refuse(REFUSALS, 'NO_KEY_ORDER');
    each(table.names, (name) => parameters.push(table.byName[name]));
  } else if (rules !== undefined && rules !== null) refuse(REFUSALS, 'BAD_CHECKED');
  return parameters;
}

function isRule(rule: unknown): boolean {
  return rule !== undefined && rule !== null;
}

/** The stack starts at the caller of `entry`, where the engine can do that. */
function failure(code: 'BAD_ARGUMENT' | 'BAD_RESULT', problems: Problem[], details: unknown[], entry: Fn): Error {
  const error = refusalAt(REFUSALS, code, pathText(stepsTo(problems[0].path)), details.concat(problems[0].message));
  (error as unknown as Bag).problems = published(problems);
  if (canCapture()) Error.captureStackTrace(error, entry);
  return error;
}

export function checked(argumentRules: unknown, returnRule: unknown, method: unknown): Fn {
  if (!isFunction(method)) refuse(REFUSALS, 'BAD_CHECKED');
  const parameters = readParameters(argumentRules, method);
  const isAsync = method.constructor?.name === 'AsyncFunction';
  const expectsPromise = typeof Promise === 'function' && returnRule === Promise;
  const resultPart = newPart('result', '', returnRule);
  let title = method.name || 'the function';

  function argumentFailure(args: ArrayLike<unknown>): Error | undefined {
    for (let at = 0; at < parameters.length; at++) {
      const parameter = parameters[at];
      const isChecked = isRule(parameter.rule) || parameter.mark === '-';
      const problems = isChecked ? problemsOf(args[at], parameter) : [];
      if (problems.length) return failure('BAD_ARGUMENT', problems, [at + 1, title], wrapper);
    }
    return undefined;
  }

  function checkResult(result: unknown, entry: Fn): unknown {
    const problems = problemsOf(result, resultPart);
    if (problems.length) throw failure('BAD_RESULT', problems, [title], entry);
    return result;
  }

  function checkResolved(result: unknown): unknown {
    return checkResult(result, checkResolved);
  }

  const arity = ((method as unknown as Bag)[ARITY] as number | undefined) ?? method.length;
  const wrapper: Fn = withArity(arity, (receiver, args) => {
    const error = argumentFailure(args);
    if (error && isAsync) return Promise.reject(error);
    if (error) throw error;
    const result = method.apply(receiver, args as unknown[]);
    if (!isRule(returnRule)) return result;
    return isObject(result) && isFunction(result.then) && !expectsPromise
      ? result.then(checkResolved)
      : checkResult(result, wrapper);
  });
  hide(wrapper, WRAPS, (member?: unknown) => {
    if (member) title = memberTitle(member);
    return ((method as unknown as Bag)[WRAPS] as Fn | undefined)?.(member) || method;
  });
  return wrapper;
}
