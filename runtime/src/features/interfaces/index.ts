import type { Features } from '../../kernel/features';
import { isA } from '../type-tests/type-tests';
import { applyInterfaces } from './demand';
import { asInterfaces } from './implemented';

export const interfaces: Features['interfaces'] = { accept: asInterfaces, apply: applyInterfaces, isA };
