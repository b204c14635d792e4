import { imitate } from '../../engine/imitate';
import type { Features } from '../../kernel/features';
import { findMember, resolve } from '../../kernel/shape';
import { copyDefault } from '../defaults/copy';
import { superOf } from '../members/super';
import { readWritten } from '../reading';
import { existingView } from '../views/held-view';
import { inherited } from '../views/native-super';
import { onInstance } from '../views/on-instance';
import { viewOf } from '../views/view';
import { publishes } from '../views/view-type';
import { resolvingInstance } from '../views/wrappers';
import { surveyLayer, wrapUncompiled } from './methods';

export const uncompiled: Features['uncompiled'] = {
  read: readWritten,
  survey: surveyLayer,
  wrap: wrapUncompiled,
  core: {
    viewOf,
    existingView,
    resolve,
    findMember,
    inherited,
    superOf,
    publishes,
    copyDefault,
    onInstance,
    imitate,
    resolvingInstance,
  },
};
