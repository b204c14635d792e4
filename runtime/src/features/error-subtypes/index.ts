import type { Features } from '../../kernel/features';
import { errorConstructor } from './construct';
import { errorSuper } from './create';

export const errors: Features['errors'] = { constructorFor: errorConstructor, parentConstructor: errorSuper };
