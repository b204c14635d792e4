import { statics } from '../features/statics';
import { wrapping } from '../features/wrapping';
import type { Provided } from '../kernel/features';

export const staticsV2: Provided = { statics, wrapping };
