import { addStageMethods, revised } from '../../kernel/chain';
import type { Features } from '../../kernel/features';
import { isA } from '../type-tests/type-tests';
import { applyInterfaces } from './demand';
import { asInterfaces } from './implemented';

export const interfaces: Features['interfaces'] = {
  step: (plan, given) => addStageMethods({}, revised(plan, { interfaces: asInterfaces(given) })),
  apply: applyInterfaces,
  isA,
};
