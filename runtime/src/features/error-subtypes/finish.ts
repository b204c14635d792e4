// The second half of an error's construction: its fields and its constructor, once it has a stack.
import { type Bag, type Fn, hasDescriptors, hasOwn } from '../../engine';
import { isBuiltIn } from '../../engine/function-text';
import { SEALED } from '../../engine/keys';
import { conceal } from '../../engine/objects';
import { features } from '../../kernel/features';
import type { ForeignBase, Shape } from '../../kernel/records';
import { refreshHeader } from '../../stack/header';
import { constructorMember } from '../members/construct';
import { computes } from './create';
import { publishViews } from './publish-views';

/** Its parameters are those of a `Begun`, and the constructor's arguments. */
type Finish = (error: Bag, holder: Bag, inPlace: boolean, args: ArrayLike<unknown>) => unknown;

/** An assignment in a constructor makes a listed property, if the error had none of that name. */
function keepUnlisted(error: Bag, key: string): void {
  if (hasDescriptors && hasOwn(error, key) && {}.propertyIsEnumerable.call(error, key)) conceal(error, key, error[key]);
}

/** `construct` runs `__construct` and gives the finished instance. */
export function makeFinish(shape: Shape, construct: Fn): Finish {
  const family = shape.family;
  const builtIn = isBuiltIn((shape.base as ForeignBase).type);
  const runsCode = !builtIn || constructorMember(shape) || shape.setups.length > 0;
  const isComputed = computes(shape, 'name') || computes(shape, 'message');
  const onlySetsFields = !runsCode && !isComputed && !shape.hasReadonly;
  let isFirst = true;

  return (error, holder, inPlace, args) => {
    if (isFirst && !inPlace) {
      isFirst = false;
      features.bases?.inspect(shape, error);
    }
    const message = isComputed ? '' : holder.message;
    if (onlySetsFields && typeof message === 'string') {
      shape.init.call(error);
      return error;
    }

    const name = !isComputed && holder.name;
    const outer = family.constructing;
    family.constructing = error;
    try {
      if (shape.hasReadonly) conceal(error, SEALED, false);
      shape.init.call(error);
      return construct.apply(error, args as unknown[]);
    } finally {
      publishViews(error);
      family.constructing = outer;
      const isStale = isComputed || holder.name !== name || holder.message !== message || typeof message !== 'string';
      if (isStale && holder === error) refreshHeader(error, message);
      if (runsCode) {
        keepUnlisted(error, 'name');
        // A message that a built-in has set stays unlisted when it is assigned.
        if (isStale || !builtIn || !message) keepUnlisted(error, 'message');
      }
    }
  };
}
