import type { Engine } from './engine';
import { realms } from './realms';

export const allEngines: Engine[] = [...realms];
