// Puts around a function what its member needs: its `__super`, then the view that it runs on.
import { type Bag, type Fn, hide } from '../../engine';
import { imitate } from '../../engine/imitate';
import { ARITY, WRAPS } from '../../engine/keys';
import { need } from '../../kernel/features';
import { BOUND, COMPILED, METHOD, PRIVATE, PROXY, RESOLVES_VIEW, SHARES_SUPER, STATIC } from '../../kernel/flags';
import type { Half, Member } from '../../kernel/records';

/** The function whose text and kind say what `fn` needs. */
export function asWritten(fn: Fn, member?: Member): Fn {
  return (((fn as unknown as Bag)[WRAPS] as Fn | undefined)?.(member) || fn) as Fn;
}

export function isAsync(fn: Fn): boolean {
  return asWritten(fn).constructor?.name === 'AsyncFunction';
}

export function wrapping(member: Member, half: Half, replaced: Fn | undefined): Fn {
  const layer = member.layer;
  const flags = member.flags;
  const original = (flags & PROXY ? need('views', layer.owner).proxy(member) : member[half]) as Fn;
  // A private method sees the `__super` of its caller.
  const isHelper =
    !replaced && member.name !== '__mixin' && (flags & (PRIVATE | METHOD | BOUND | STATIC)) === (PRIVATE | METHOD);
  let fn = original;
  if (!(flags & (COMPILED | PROXY))) fn = need('uncompiled').wrap(member, half, replaced);
  else if ((flags & SHARES_SUPER && !isHelper) || (layer.helpersReadSuper && replaced))
    fn = need('sharedSuper')(member, fn, replaced);

  if (flags & STATIC) fn = need('statics').onView(layer, fn, isAsync(original) || !!(flags & RESOLVES_VIEW));
  else if (!(flags & COMPILED)) {
    if (flags & PRIVATE) member.expose = () => original;
    fn = need('views').onView(layer, fn);
  }
  if (fn !== original && flags & METHOD) imitate(fn, original, member.name);
  if (flags & PROXY) hide(fn, ARITY, Infinity);
  return fn;
}
