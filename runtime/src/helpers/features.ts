// The features that the output of `runtime: "minimal"` can list. Published code names these, so each stays for good.

import { bases } from '../features/bases';
import { foreignShape } from '../features/bases/foreign-shape';
import { copyDefault } from '../features/defaults/copy';
import { errors } from '../features/error-subtypes';
import { linking } from '../features/linking';
import { buildClass } from '../features/members/build-class';
import { receivers } from '../features/receivers';
import { sharedSuper } from '../features/shared-super';
import { statics } from '../features/statics';
import { views } from '../features/views';
import { wrapping } from '../features/wrapping';
import type { Provided } from '../kernel/features';

export const basesV2: Provided = { foreignBases: foreignShape, bases, errors };
export const defaultsV2: Provided = { defaults: copyDefault };
export const membersV2: Provided = { members: buildClass, linking, receivers, defaults: copyDefault };
export const sharedSuperV2: Provided = { sharedSuper, views, wrapping };
export const staticsV2: Provided = { statics, wrapping };
export const viewsV2: Provided = { views, receivers, wrapping };
