import type { Features } from '../../kernel/features';
import { mixTraits } from './mix';
import { traitBaseMethod, traitReaches } from './reach';
import { useStage } from './stage';

export const traits: Features['traits'] = {
  use: useStage,
  mix: mixTraits,
  reaches: traitReaches,
  baseMethod: traitBaseMethod,
};
