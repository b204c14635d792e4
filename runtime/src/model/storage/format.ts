// The stored format, which docs/model.md describes. Stored text outlives any release, so a change needs a new version.
import { type Constructor, create } from '../../engine';
import { classNameOf } from '../../error-toolkit/serialize/classes';
import { isErrorPrototype } from '../../language/foreign-base';
import type { Shape } from '../../language/model';
import { ownShape } from '../statics';

export const FORMAT_VERSION = 1;

/** `Base.use(Trait)` has no members of its own and takes its base's name, under which it would lose the trait. */
function borrowsName(shape: Shape): boolean {
  const layers = shape.layers;
  return shape.name === shape.parent?.name && shape.types.length > 0 && !layers[layers.length - 1].members.length;
}

/** The name that a class's instances are stored under. */
export function storedName(type: Constructor): string | undefined {
  if (isErrorPrototype(type.prototype)) return classNameOf(create(type.prototype));
  const shape = ownShape(type);
  if (!shape) return type.name;
  return borrowsName(shape) ? undefined : shape.name;
}
