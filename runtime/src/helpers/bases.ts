import { bases } from '../features/bases';
import { foreignShape } from '../features/bases/foreign-shape';
import { errors } from '../features/error-subtypes';
import type { Provided } from '../kernel/features';

export const basesV2: Provided = { foreignBases: foreignShape, bases, errors };
