import type { Features } from '../../kernel/features';
import { errorConstructor, errorSuper } from './construct';

export const errors: Features['errors'] = { constructorFor: errorConstructor, parentConstructor: errorSuper };
