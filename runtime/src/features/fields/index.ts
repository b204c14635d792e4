import type { Features } from '../../kernel/features';
import { copyDefault } from './copy';
import { installFields } from './install';

export const fields: Features['fields'] = { copy: copyDefault, install: installFields };
