import { type Bag, type Fn, hasProxy, isObject } from '../../engine';
import { isGeneratorFunction } from '../../engine/function-text';
import { RESOLVES_VIEW, STATIC } from '../../kernel/flags';
import type { Member } from '../../kernel/records';
import { viewOf } from '../views/view';
import { isAsync } from '../wrapping';
import { callAsync, callWithSuper, resumeWithSuper } from './frames';

/** Shows a compiled method's `__super` on its view while it runs on the instance. A static one already runs on its view. */
export function sharedSuper(member: Member, fn: Fn, replaced: Fn | undefined): Fn {
  const layer = member.layer;
  const isStatic = member.flags & STATIC;
  const awaits = hasProxy && !isStatic && (member.flags & RESOLVES_VIEW || isAsync(fn));
  const yields = hasProxy && !isStatic && isGeneratorFunction(fn);
  if (replaced) layer.overrides++;
  return function () {
    const view = isStatic ? this : viewOf(layer, this);
    if (awaits && replaced && isObject(view)) return callAsync(layer, fn, this, view, arguments, replaced);
    const result = callWithSuper(layer, fn, this, view, arguments, replaced) as Bag;
    return yields ? resumeWithSuper(layer, result, view, replaced) : result;
  };
}
