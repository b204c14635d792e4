// Gives uncompiled functions their `__super`.

import { type Bag, each, type Fn, hasProxy, isFunction, isObject } from '../../engine';
import { habitsOf, isGeneratorFunction, type MethodHabits } from '../../engine/function-text';
import { COMPILED, FIELD, OVERRIDE, PRIVATE, STATIC } from '../../kernel/flags';
import type { Definition, Half, Layer, Member } from '../../kernel/records';
import { lostSuper } from '../running-super';
import { callAsync, callWithSuper, resumeWithSuper } from '../shared-super/frames';
import { resolvingInstance } from '../views/wrappers';
import { asWritten, isAsync } from '../wrapping';
import { enableNativeSuper } from './native-super';

/** By half: what each of a member's uncompiled functions does. */
type Surveyed = Member & { habits?: Partial<Record<Half, MethodHabits>> };

export function surveyLayer(layer: Layer, definition: Definition): void {
  layer.keepsView = !definition.lowered;
  each<Surveyed>(layer.members, (member) =>
    each<Half>(['value', 'setter'], (half) => {
      const fn = member[half];
      if (!isFunction(fn) || member.flags & (COMPILED | FIELD)) return;
      const habits = habitsOf(asWritten(fn, member));
      member.habits ||= {};
      member.habits[half] = habits;
      if (habits.letsThisOut) layer.keepsView = false;
      if (habits.readsSuper && !member.replaced && member.name !== '__construct') layer.helpersReadSuper = true;
      if (habits.deletes) layer.deletes = true;
      if (habits.usesNativeSuper && definition.source) enableNativeSuper(definition.source, layer);
    }),
  );
}

/** Runs `fn` on a stand-in for the view, whose `__super` belongs to this call whatever else is running. */
function callPinned(layer: Layer, fn: Fn, view: Bag, args: ArrayLike<unknown>, replaced: Fn, lasts: boolean): unknown {
  let isOpen = true;
  const pinned = new Proxy(view, {
    get: (_, name) => (name !== '__super' ? view[name] : isOpen ? replaced : lostSuper(layer)),
  });
  const unpin = (result: unknown): unknown => (result === pinned ? view : result);
  try {
    const result = callWithSuper(layer, fn, pinned, view, args, replaced);
    return lasts && result instanceof Promise ? result.then(unpin) : unpin(result);
  } finally {
    isOpen = lasts;
  }
}

function withSuper(layer: Layer, fn: Fn, replaced: Fn | undefined, habits: MethodHabits, written: Fn): Fn {
  const mayOutlive = hasProxy && (layer.helpersReadSuper || habits.readsSuper);
  const isAsync = !!mayOutlive && habits.isAsync;
  const isGenerator = !!mayOutlive && isGeneratorFunction(written);
  const defers = mayOutlive && habits.defersSuper;
  if (replaced) layer.overrides++;
  return function () {
    // A stand-in is not `===` the view, so it is kept for where a callback could meet another method's `__super`.
    const isAmbiguous = defers && layer.overrides > 1;
    if (replaced && isObject(this) && (isAsync || isAmbiguous)) {
      const overlaps = isAsync && (layer.awaiting?.get(this)?.replaced || replaced) !== replaced;
      return isAmbiguous || isGenerator || overlaps
        ? callPinned(layer, fn, this, arguments, replaced, isAsync || isGenerator)
        : callAsync(layer, fn, this, this, arguments, replaced);
    }
    const result = callWithSuper(layer, fn, this, this, arguments, replaced) as Bag;
    return isGenerator ? resumeWithSuper(layer, result, this, replaced) : result;
  };
}

export function wrapUncompiled(member: Surveyed, half: Half, replaced: Fn | undefined): Fn {
  const layer = member.layer;
  const original = member[half] as Fn;
  const habits = member.habits?.[half] as MethodHabits;
  // An error's first constructor takes no `override`, and some engines hide the text.
  const overrides = replaced && (member.flags & OVERRIDE || member.name === '__construct' || habits.readsSuper);
  const fn =
    layer.helpersReadSuper || overrides ? withSuper(layer, original, replaced, habits, asWritten(original)) : original;
  const resolves = !(member.flags & (STATIC | PRIVATE)) && habits.returns && isAsync(original);
  return resolves ? resolvingInstance(layer, fn) : fn;
}
