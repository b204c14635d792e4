import { bases } from '../features/bases';
import { foreignShape } from '../features/bases/foreign-shape';
import { checks } from '../features/checks';
import { errors } from '../features/error-subtypes';
import { fields } from '../features/fields';
import { interfaces } from '../features/interfaces';
import { sharedSuper } from '../features/shared-super';
import { statics } from '../features/statics';
import { traits } from '../features/traits';
import { uncompiled } from '../features/uncompiled';
import { views } from '../features/views';
import { wrapping } from '../features/wrapping';
import type { Features } from '../kernel/features';

/** Every feature: what uncompiled code may need, of its own classes or of any that it extends. */
export const everything: Features = {
  checks,
  uncompiled,
  wrapping,
  views,
  sharedSuper,
  statics,
  fields,
  foreignBases: foreignShape,
  bases,
  errors,
  interfaces,
  traits,
};
