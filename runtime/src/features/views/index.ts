import type { Features } from '../../kernel/features';
import { existingView } from './held-view';
import { parentReader } from './native-super';
import { onInstance } from './on-instance';
import { viewOf } from './view';
import { publishes } from './view-type';
import { onView, proxyMethod, resolvingInstance } from './wrappers';

export const views: Features['views'] = {
  of: viewOf,
  existing: existingView,
  publishes,
  parentReader,
  resolvingInstance,
  proxy: proxyMethod,
  onView,
  onInstance,
};
