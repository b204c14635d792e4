import { type Bag, each, type Fn, hide, isArray, isFunction, isObject, keysOf, sourceOf } from '../engine';
import { ARITY, WRAPS } from '../engine/keys';
import type { Member } from '../language/model';
import { canCapture } from '../stack/capture';
import { errorAt, refuse } from './refuse';
import { isKeyed } from './rule-kinds';
import { type KeyRule, keyRules, type Problem, problemsOf, published } from './validate';
import { withArity } from './with-arity';

interface Parameter extends KeyRule {
  name: string;
}

/** The names of the parameters, up to the first that is more than a name. */
function parameterNames(method: Fn): string[] {
  const list = /^[^(=]*\(((?:\s*[\w$]+\s*[,)=])*)/.exec(sourceOf(method).replace(/\/\*[\s\S]*?\*\//g, ''));
  return list?.[1].replace(/=[\s\S]*/, '').match(/[\w$]+/g) || [];
}

function readParameters(rules: unknown, method: Fn): Parameter[] {
  const parameters: Parameter[] = [];
  if (isArray(rules)) {
    const names = parameterNames(method);
    each(rules, (rule) => {
      parameters.push({ name: names[parameters.length] || `argument${parameters.length + 1}`, mark: '', rule });
    });
  } else if (isKeyed(rules)) {
    const table = keyRules([rules]);
    // MuJS sorts keys, which would hand each rule another's argument.
    if (table.names.length > 1 && keysOf({ b: 0, a: 0 })[0] !== 'b') refuse('NO_KEY_ORDER');
    each(table.names, (name) => {
      parameters.push({ name: String(name), mark: table.byName[name].mark, rule: table.byName[name].rule });
    });
  } else if (rules !== undefined && rules !== null) refuse('BAD_CHECKED');
  return parameters;
}

function isRule(rule: unknown): boolean {
  return rule !== undefined && rule !== null;
}

/** The stack starts at the caller of `entry`, where the engine can do that. */
function failure(code: 'BAD_ARGUMENT' | 'BAD_RESULT', problems: Problem[], details: unknown[], entry: Fn): Error {
  const error = errorAt(code, problems[0].path, details.concat(problems[0].message));
  (error as unknown as Bag).problems = published(problems);
  if (canCapture()) Error.captureStackTrace(error, entry);
  return error;
}

export function checked(argumentRules: unknown, returnRule: unknown, method: unknown): Fn {
  if (!isFunction(method)) refuse('BAD_CHECKED');
  const parameters = readParameters(argumentRules, method);
  const isAsync = method.constructor?.name === 'AsyncFunction';
  const expectsPromise = typeof Promise === 'function' && returnRule === Promise;
  let title = method.name || 'the function';

  function argumentFailure(args: ArrayLike<unknown>): Error | undefined {
    for (let at = 0; at < parameters.length; at++) {
      const parameter = parameters[at];
      const isChecked = isRule(parameter.rule) || parameter.mark === '-';
      const problems = isChecked ? problemsOf(args[at], parameter, parameter.name) : [];
      if (problems.length) return failure('BAD_ARGUMENT', problems, [at + 1, title], wrapper);
    }
    return undefined;
  }

  function checkResult(result: unknown, entry: Fn): unknown {
    const problems = problemsOf(result, { mark: '', rule: returnRule }, 'result');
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
  hide(wrapper, WRAPS, (member?: Member) => {
    if (member) title = `${member.layer.owner}.${String(member.name)}`;
    return ((method as unknown as Bag)[WRAPS] as Fn | undefined)?.(member) || method;
  });
  return wrapper;
}
