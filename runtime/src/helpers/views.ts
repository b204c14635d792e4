import { receivers } from '../features/receivers';
import { views } from '../features/views';
import { wrapping } from '../features/wrapping';
import type { Provided } from '../kernel/features';

export const viewsV2: Provided = { views, receivers, wrapping };
