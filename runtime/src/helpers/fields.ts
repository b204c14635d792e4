import { fields } from '../features/fields';
import type { Provided } from '../kernel/features';

export const fieldsV2: Provided = { fields };
