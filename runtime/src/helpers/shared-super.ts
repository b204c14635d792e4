import { sharedSuper } from '../features/shared-super';
import { views } from '../features/views';
import { wrapping } from '../features/wrapping';
import type { Provided } from '../kernel/features';

export const sharedSuperV2: Provided = { sharedSuper, views, wrapping };
