import { bases } from '../features/bases';
import { foreignShape } from '../features/bases/foreign-shape';
import { checks } from '../features/checks';
import { copyDefault } from '../features/defaults/copy';
import { errors } from '../features/error-subtypes';
import { interfaces } from '../features/interfaces';
import { buildClass } from '../features/members/build-class';
import { sharedSuper } from '../features/shared-super';
import { statics } from '../features/statics';
import { traits } from '../features/traits';
import { uncompiled } from '../features/uncompiled';
import { views } from '../features/views';
import { wrapping } from '../features/wrapping';
import type { Features } from '../kernel/features';

/** All that uncompiled code may need, of its own classes or of any that it extends. Compiled code brings the rest. */
export const everything: Omit<Features, 'linking' | 'receivers'> = {
  members: buildClass,
  checks,
  uncompiled,
  wrapping,
  views,
  sharedSuper,
  statics,
  defaults: copyDefault,
  foreignBases: foreignShape,
  bases,
  errors,
  interfaces,
  traits,
};
