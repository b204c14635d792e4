// What `runtime: "minimal"` imports in place of classwright/errors.
import type { Constructor } from '../engine';
import { buildErrorClass } from '../error-toolkit/define/error-class';
import { foreignShape } from '../features/bases/foreign-shape';
import { copyDefault } from '../features/defaults/copy';
import { errors } from '../features/error-subtypes';
import { buildClass } from '../features/members/build-class';
import { statics } from '../features/statics';
import { wrapping } from '../features/wrapping';
import { provide } from '../kernel/features';

export * from '../errors';

export function defineError(name: unknown, options?: unknown): Constructor {
  provide({ members: buildClass, defaults: copyDefault, foreignBases: foreignShape, errors, statics, wrapping });
  return buildErrorClass(name, options);
}
