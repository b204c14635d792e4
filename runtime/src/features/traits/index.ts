import type { Features } from '../../kernel/features';
import { mixTraits } from './mix';
import { traitBaseMethod, traitReaches } from './reach';
import { useStage } from './stage';

export const traits: Features['traits'] = {
  step: useStage,
  mix: mixTraits,
  reaches: traitReaches,
  baseMethod: traitBaseMethod,
};
