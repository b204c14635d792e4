import type { Path } from '../../codec/path';
import { refuseAt } from '../refusals';

export const RULE_REFUSALS = {
  BAD_RULE: ['TypeError', 'The rule for {0} is not a rule: {1}'],
  ASYNC_RULE: ['TypeError', 'The rule for {0} gave a promise; rules must be synchronous'],
};

export function badRule(path: Path, why: string): never {
  return refuseAt(RULE_REFUSALS, 'BAD_RULE', path, why);
}
