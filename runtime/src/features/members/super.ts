// What `__super` leads to.

import type { Fn } from '../../engine';
import { features, need } from '../../kernel/features';
import { FOREIGN, KIND, OVERRIDE, STACKED, STATIC } from '../../kernel/flags';
import type { Half, Member } from '../../kernel/records';
import { refuse } from '../../refusals/refuse';
import refusals from './refusals.json';

export function abstractMethod(member: Member): Fn {
  return () => refuse(refusals, 'ABSTRACT_CALL', member.layer.owner, member.name);
}

/** One of the member's functions, for a caller that may have a view as its `this`. */
export function callable(member: Member, half: Half): Fn | undefined {
  const fn = member[half] as Fn | undefined;
  // What stands for a method from a base's constructor finds the instance by itself.
  return fn && member.flags & FOREIGN && !member.movedTo && features.views ? features.views.onInstance(fn) : fn;
}

/** The function that `__super` calls in one half of a member. */
export function superOf(member: Member, half: Half): Fn | undefined {
  const flags = member.flags;
  const layer = member.layer;
  const replaced = member.replaced;
  const fromTraitBase = layer.mixin?.base && need('traits').baseMethod(member);
  if (fromTraitBase) return fromTraitBase;
  const isUnrelatedStatic = replaced && flags & STATIC && (!(flags & OVERRIDE) || (flags ^ replaced.flags) & KIND);
  // An accessor may replace a half that its parent does not have.
  if (replaced && !isUnrelatedStatic) return callable(replaced, half) || abstractMethod(member);
  if (flags & STACKED) return abstractMethod(member);
  return member.name === '__construct' && layer.shape.base?.isError
    ? need('errors', layer.owner).parentConstructor
    : undefined;
}
