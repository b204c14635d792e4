import type { Features } from '../../kernel/features';
import { onStaticView } from './on-static-view';
import { accessField, exposeStatics, staticViewOf } from './static-view';

export const statics: Features['statics'] = {
  viewOf: staticViewOf,
  onView: onStaticView,
  accessField,
  expose: exposeStatics,
};
