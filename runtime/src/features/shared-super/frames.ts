// Tracks which method is running, so that a view can answer for `this.__super`.

import { type Bag, each, type Fn, hasDescriptors, hasOwn, hide, isObject } from '../../engine';
import { CALLED_ON, VIEW } from '../../engine/keys';
import type { Layer } from '../../kernel/records';
import { currentSuper, lostSuper } from '../running-super';

/** Calls `fn` on `receiver`. Meanwhile `view.__super` gives `replaced`, or else stays what the caller's is. */
export function callWithSuper(
  layer: Layer,
  fn: Fn,
  receiver: unknown,
  view: unknown,
  args: ArrayLike<unknown>,
  replaced: Fn | undefined,
): unknown {
  const outer = layer.frame;
  const current = replaced || currentSuper(layer, view, false);
  // An unrelated receiver, or any on ES3, has no accessor to consult the frames, so it gets a property for the call.
  const holder =
    isObject(view) &&
    !(hasDescriptors && (view[VIEW] || !Object.isExtensible(view) || hasOwn(view, CALLED_ON))) &&
    view;
  const before = holder && holder.__super;
  layer.frame = { view, replaced: current, outer };
  if (holder) hide(holder, '__super', current);
  try {
    return fn.apply(receiver, args as unknown[]);
  } finally {
    layer.frame = outer;
    if (holder) {
      holder.__super = before || (outer ? undefined : lostSuper(layer));
      if (hasDescriptors && !before) delete holder.__super;
    }
  }
}

/**
 * An async method resumes with nothing else running, so the view can keep one `__super` for such moments.
 * `receiver` is the view, or for a compiled method what it was called on.
 */
export function callAsync(
  layer: Layer,
  fn: Fn,
  receiver: unknown,
  view: Bag,
  args: ArrayLike<unknown>,
  replaced: Fn,
): unknown {
  layer.awaiting ||= new WeakMap();
  const awaiting = layer.awaiting;
  const entry = awaiting.get(view) || { replaced, calls: 0 };
  if (entry.replaced !== replaced) entry.replaced = lostSuper(layer);
  awaiting.set(view, entry);
  entry.calls++;
  const promise = callWithSuper(layer, fn, receiver, view, args, replaced) as Promise<unknown>;
  const settle = (): unknown => --entry.calls || awaiting.delete(view);
  return promise.then(
    (value) => {
      settle();
      return value;
    },
    (error) => {
      settle();
      throw error;
    },
  );
}

/** Brings back `__super` each time that the generator is resumed. */
export function resumeWithSuper(layer: Layer, generator: Bag, view: unknown, replaced: Fn | undefined): Bag {
  each(['next', 'return', 'throw'], (name) => {
    const resume = generator[name] as Fn;
    hide(generator, name, (value: unknown) => callWithSuper(layer, resume, generator, view, [value], replaced));
  });
  return generator;
}
