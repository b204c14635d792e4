import { unwrap } from '../codec/class-records';
import { type Bag, each, isObject, keysOf } from '../engine';
import { refuse, show } from '../refusals/refuse';
import { checkClassRules, checkValue, reportType } from './rules/check';
import { newPart } from './rules/prepare';
import { newRun, published } from './rules/run';

const REFUSALS = { BAD_OPTION: ['TypeError', 'validate takes the option strict, true or false, and not {0}'] };

function isStrict(options: unknown): boolean {
  if (!isObject(options)) refuse(REFUSALS, 'BAD_OPTION', options);
  each(keysOf(options), (key) => {
    if (key !== 'strict' || (typeof options[key] !== 'boolean' && options[key] !== undefined))
      refuse(REFUSALS, 'BAD_OPTION', `${String(key)}: ${show(options[key])}`);
  });
  return !!options.strict;
}

export function validate(value: unknown, rules?: unknown, options?: unknown): unknown[] {
  const run = newRun(options !== undefined && isStrict(options));
  if (rules !== undefined && rules !== null)
    checkValue(run, value, newPart('', '', rules), undefined, undefined, undefined);
  else if (isObject(value)) checkClassRules(run, unwrap(value) as Bag, undefined);
  else reportType(run, value, 'object', undefined);
  return published(run.problems);
}
