import { imitate } from '../../engine/imitate';
import type { Features } from '../../kernel/features';
import { existingView } from '../../kernel/held-view';
import { findMember, resolve } from '../../kernel/shape';
import { superOf } from '../../kernel/super';
import { copyDefault } from '../fields/copy';
import { readWritten } from '../reading';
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
