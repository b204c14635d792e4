// `this.__super` and native `super` for uncompiled methods.
import { type Bag, type Fn, hasDescriptors, hasProxy, isFunction } from '../engine';
import { errorSuper } from '../errors/subtype';
import { VIEW } from '../keys';
import { reject } from '../reject';
import { ACCESSOR, FIELD, FOREIGN, KIND, METHOD, OVERRIDE, STACKED, STATIC } from './flags';
import type { Layer, Member, Shape } from './model';
import { onInstance } from './on-instance';
import { findMember, findStatic, inherited, shapeOf } from './shape';

export function abstractMethod(member: Member): Fn {
  return () => reject('ABSTRACT_CALL', member.layer.owner, member.name);
}

function callable(member: Member, half: 'value' | 'setter'): Fn | undefined {
  const fn = member[half] as Fn | undefined;
  return fn && member.flags & FOREIGN ? onInstance(fn) : fn;
}

/** The function that `__super` calls in one half of a member. */
export function superOf(member: Member, half: 'value' | 'setter'): Fn | undefined {
  const flags = member.flags;
  const layer = member.layer;
  let replaced = member.replaced;
  const traitBase = layer.mixin?.base;
  if (traitBase && flags & OVERRIDE && !(flags & STACKED)) {
    // A plain override in a trait skips whatever was stacked on the trait's base.
    const original = findMember(shapeOf(traitBase), member.name)?.value || (traitBase.prototype as Bag)[member.name];
    if (isFunction(original)) return shapeOf(traitBase)?.base || !shapeOf(traitBase) ? onInstance(original) : original;
  }
  if (replaced && flags & STATIC && (!(flags & OVERRIDE) || (flags ^ replaced.flags) & KIND)) replaced = undefined;
  if (replaced) return callable(replaced, half);
  if (flags & STACKED) return abstractMethod(member);
  return member.name === '__construct' && layer.shape.base?.isError ? errorSuper : undefined;
}

export function lostSuper(layer: Layer): Fn {
  return () => reject('SUPER_LOST', layer.owner);
}

/** What `view.__super` reads. With no method running, `idle` stands in for a guess. */
export function currentSuper(layer: Layer, view: unknown, idle: boolean | undefined = layer.overrides): Fn | undefined {
  for (let frame = layer.frame; frame; frame = frame.outer) if (frame.view === view) return frame.replaced;
  return idle ? lostSuper(layer) : undefined;
}

/** Calls `fn` on `view`, with `view.__super` giving `replaced` meanwhile. */
export function callWithSuper(
  layer: Layer,
  fn: Fn,
  view: unknown,
  args: ArrayLike<unknown>,
  replaced: Fn | undefined,
): unknown {
  const outer = layer.frame;
  // With no accessor to consult the frames, `__super` is a plain property.
  const holder = hasDescriptors ? undefined : (view as Bag | undefined);
  const before = holder?.__super;
  layer.frame = { view, replaced, outer };
  if (holder) holder.__super = replaced;
  try {
    return fn.apply(view, args as unknown[]);
  } finally {
    layer.frame = outer;
    if (holder) holder.__super = before || (outer ? undefined : lostSuper(layer));
  }
}

/** The view, with a `__super` that belongs to one call whatever else is running. */
export function pinnedView(view: unknown, getSuper: () => Fn | undefined): unknown {
  if (!hasProxy || typeof view !== 'object' || !view) return view;
  return new Proxy(view as Bag, { get: (target, name) => (name === '__super' ? getSuper() : target[name]) });
}

/** Whether `__super` appears inside a nested function, which could outlive the call. A wrong yes costs only speed. */
export function defersSuper(source: string): boolean {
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

/**
 * Native `super.m()` looks at the prototype of the object that the method was written in. That is the definition,
 * so a definition that uses `super` is given one, which finds the parent from the view.
 */
export function enableNativeSuper(definition: object, shape: Shape): void {
  if (!hasProxy || !Object.isExtensible(definition)) return;
  const parents = new Proxy({} as Bag, {
    get(plain, name, view: Bag) {
      const layer = view !== definition && (view[VIEW] as Layer | undefined);
      const member = layer ? inherited(layer, name) : shapeOf(view) && findStatic(shape.parent, name);
      if (!member) return plain[name];
      if (member.flags & FIELD) return member.flags & STATIC ? member.value : undefined;
      const fn = callable(member, 'value');
      return member.flags & METHOD ? fn : fn?.call(view);
    },
    set(_, name, value, view: Bag) {
      const layer = view !== definition && (view[VIEW] as Layer | undefined);
      const member = layer && inherited(layer, name);
      if (member && member.flags & ACCESSOR) callable(member, 'setter')?.call(view, value);
      else if (layer) view[name] = value;
      else return Reflect.set({}, name, value, view);
      return true;
    },
  });
  Object.setPrototypeOf(definition, parents);
}
