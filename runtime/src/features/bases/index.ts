import type { Features } from '../../kernel/features';
import { assignedMethod, moveAssigned } from './assigned-methods';
import { inspectFirstInstance, uninspectedMembers } from './base-clashes';
import { constructorOverBase } from './construct';
import { inheritSymbolStatics } from './symbol-statics';

export const bases: Features['bases'] = {
  constructorFor: constructorOverBase,
  assignedMethod,
  moveAssigned,
  inspect: (shape, instance) => inspectFirstInstance(uninspectedMembers(shape), instance),
  inheritSymbolStatics,
};
