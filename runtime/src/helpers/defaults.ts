import { copyDefault } from '../features/defaults/copy';
import type { Provided } from '../kernel/features';

export const defaultsV2: Provided = { defaults: copyDefault };
