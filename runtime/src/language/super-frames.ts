// Tracks which method is running, so that a view can answer for `this.__super`.
import { type Bag, each, type Fn, hasDescriptors, hasOwn, hasProxy, hide, isObject, sourceOf } from '../engine';
import { CALLED_ON, VIEW } from '../engine/keys';
import { reject } from '../reject';
import type { Layer } from './model';
import { viewOf } from './view';

function lostSuper(layer: Layer): Fn {
  return () => reject('SUPER_LOST', layer.owner);
}

/** What `view.__super` reads. With no method running, `idle` stands in for a guess. */
export function currentSuper(layer: Layer, view: unknown, idle: boolean = layer.overrides > 0): Fn | undefined {
  for (let frame = layer.frame; frame; frame = frame.outer) if (frame.view === view) return frame.replaced;
  return idle ? layer.awaiting?.get(view as object)?.replaced || lostSuper(layer) : undefined;
}

/** Calls `fn` on `receiver`. Meanwhile `view.__super` gives `replaced`, or else stays what the caller's is. */
function callWithSuper(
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

/** Whether `__super` appears inside a nested function, which could outlive the call. A wrong yes costs only speed. */
function defersSuper(source: string): boolean {
  const tokens = source.slice(source.indexOf('{')).match(/__super|function|=>|[{}();]/g) || [];
  let depth = 0;
  let nestedAt = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token === '__super') {
      if (nestedAt) return true;
    } else if (token.length > 1) nestedAt ||= depth;
    else if (token === '{' || token === '(') depth++;
    else if ((token === ';' ? depth : token === '}' ? --depth : depth--) <= nestedAt) nestedAt = 0;
  }
  return false;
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

/**
 * An async method resumes with nothing else running, so the view can keep one `__super` for such moments.
 * `receiver` is the view, or for a compiled method what it was called on.
 */
function callAsync(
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
function resumeWithSuper(layer: Layer, generator: Bag, view: unknown, replaced: Fn | undefined): Bag {
  each(['next', 'return', 'throw'], (name) => {
    const resume = generator[name] as Fn;
    hide(generator, name, (value: unknown) => callWithSuper(layer, resume, generator, view, [value], replaced));
  });
  return generator;
}

const GENERATOR = /^(async\s*)?(function\s*)?\*/;

/** Gives an uncompiled function its `__super`. `source` is its text, which shows whether it can outlive its call. */
export function withSuper(
  layer: Layer,
  fn: Fn,
  replaced: Fn | undefined,
  source: string,
  helpersReadSuper: boolean,
): Fn {
  const mayOutlive = hasProxy && (helpersReadSuper || /__super/.test(source));
  const isAsync = mayOutlive && /^async[\s*'"[](?!\s*=>)/.test(source);
  const isGenerator = mayOutlive && GENERATOR.test(source);
  const defers = mayOutlive && defersSuper(source);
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

/** Shows a compiled method's `__super` on its view while it runs on the instance. */
export function sharingSuper(layer: Layer, fn: Fn, replaced: Fn | undefined, isAsync: boolean): Fn {
  const isGenerator = hasProxy && GENERATOR.test(sourceOf(fn));
  return function () {
    const view = viewOf(layer, this);
    if (isAsync && hasProxy && replaced && isObject(view)) return callAsync(layer, fn, this, view, arguments, replaced);
    const result = callWithSuper(layer, fn, this, view, arguments, replaced) as Bag;
    return isGenerator ? resumeWithSuper(layer, result, view, replaced) : result;
  };
}
