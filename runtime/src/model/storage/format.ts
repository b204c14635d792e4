// The stored format, which docs/model.md describes. Stored text outlives any release, so a change needs a new version.
import { type Constructor, create } from '../../engine';
import { classNameOf } from '../../errors/serialize/classes';
import { isErrorPrototype } from '../../language/foreign-base';
import { ownShape } from '../statics';

export const FORMAT_VERSION = 1;

/** The name that a class's instances are stored under. */
export function storedName(type: Constructor): string | undefined {
  if (isErrorPrototype(type.prototype)) return classNameOf(create(type.prototype));
  const shape = ownShape(type);
  return shape ? shape.name : type.name;
}
