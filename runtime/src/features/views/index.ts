import type { Features } from '../../kernel/features';
import { parentReader } from './native-super';
import { onInstance } from './on-instance';
import { viewCallKey, viewSlot } from './slots';
import { viewOf } from './view';
import { exposePrivate, onView, proxyMethod, resolvingInstance } from './wrappers';

export const views: Features['views'] = {
  of: viewOf,
  slot: viewSlot,
  callSlot: viewCallKey,
  parentReader,
  exposePrivate,
  resolvingInstance,
  proxy: proxyMethod,
  onView,
  onInstance,
};
