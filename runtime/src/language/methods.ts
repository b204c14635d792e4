// Turns a layer's uncompiled functions into ones that run on its view.
import {
  type Bag,
  each,
  type Fn,
  hasProxy,
  hide,
  invoke,
  isFunction,
  isObject,
  type Key,
  relabel,
  sourceOf,
} from '../engine';
import { ARITY, WRAPS } from '../engine/keys';
import { reject } from '../reject';
import { callRemembering, viewForReceiver } from './called-on';
import {
  ABSTRACT,
  BOUND,
  COMPILED,
  FIELD,
  FOREIGN,
  METHOD,
  OVERRIDE,
  PRIVATE,
  PROXY,
  RESOLVES_VIEW,
  SHARES_SUPER,
  STATIC,
} from './flags';
import type { Definition, Layer, Member } from './model';
import { publishingAround } from './publish-views';
import { shapeOf, unwrap } from './shape';
import { staticViewOf } from './static-view';
import { abstractMethod, enableNativeSuper, superOf } from './super';
import { sharingSuper, withSuper } from './super-frames';
import { existingView, viewOf } from './view';

/** A variable, because ES3 refuses `fn.super` and minifiers turn `fn['super']` into that. */
const SUPER = /* @__PURE__ */ 'super'.toString();

/** Gives a wrapper the name and parameter count of what it wraps. */
export function imitate(wrapper: Fn, original: { length: number }, name: Key): Fn {
  if (typeof name === 'string') relabel(wrapper, 'name', name);
  if (!relabel(wrapper, 'length', original.length)) hide(wrapper, ARITY, original.length);
  return wrapper;
}

/** Keeps an async method's promise from resolving to the view. */
export function resolvingInstance(layer: Layer, fn: Fn): Fn {
  return function () {
    const instance = unwrap(this) as Bag | undefined;
    return (fn.apply(this, arguments as unknown as unknown[]) as Promise<unknown>).then((result) =>
      instance && result && result === existingView(layer, instance) ? instance : result,
    );
  };
}

function proxyMethod(member: Member): Fn {
  const field = member.value as string;
  const name = member.name;
  return function (...args) {
    const view = this as Bag;
    const target = (member.flags & STATIC ? (view.$ as Fn)(field) : view[field]) as Bag | null;
    const method = typeof target === 'object' && target?.[name];
    if (!isFunction(method)) reject('PROXY_TARGET', member.layer.owner, name, field);
    const result = invoke(method, target, args);
    return result === target ? view : result;
  };
}

function onView(layer: Layer, fn: Fn): Fn {
  const family = layer.shape.family;
  return function () {
    const view = viewOf(layer, this);
    const result = fn.apply(view, arguments as unknown as unknown[]);
    if (!isObject(result) || !view) return result;
    if (result === view) {
      family.returnedInstance = false;
      return this;
    }
    if (result === (view as Bag).__inst) family.returnedInstance = true;
    return result;
  };
}

function onStaticView(layer: Layer, fn: Fn, resolves: boolean): Fn {
  const shape = layer.shape;
  // Most methods are called on one class again and again.
  let lastReceiver: unknown;
  let lastView: Bag | undefined;
  return function () {
    if (this !== lastReceiver || !lastView) {
      lastView = hasProxy ? viewForReceiver(shape, staticViewOf(shape), this) : staticViewOf(shape);
      // Any other receiver is not kept alive, and means the class itself.
      lastReceiver = isFunction(this) ? this : shape.type;
    }
    const view = lastView;
    const result = hasProxy
      ? fn.apply(view, arguments as unknown as unknown[])
      : callRemembering(shape, view, this, fn, arguments);
    if (!resolves && result !== view) return result;
    const receiver = shapeOf(this) ? this : shape.type;
    return resolves ? (result as Promise<unknown>).then((value) => (value === view ? receiver : value)) : receiver;
  };
}

function isAsync(fn: Fn): boolean {
  return asWritten(fn).constructor?.name === 'AsyncFunction';
}

/** The function whose text and kind say what `fn` needs. */
export function asWritten(fn: Fn, member?: Member): Fn {
  return (((fn as unknown as Bag)[WRAPS] as Fn | undefined)?.(member) || fn) as Fn;
}

function writtenSource(member: Member, half: 'value' | 'setter'): string {
  return isFunction(member[half]) && !(member.flags & (COMPILED | FIELD))
    ? sourceOf(asWritten(member[half], member))
    : '';
}

function wrapHalf(member: Member, half: 'value' | 'setter', helpersReadSuper: boolean): void {
  const layer = member.layer;
  const flags = member.flags;
  const original = (flags & PROXY ? proxyMethod(member) : member[half]) as Fn;
  const source = writtenSource(member, half);
  const replaced = superOf(member, half);
  let fn = original;

  // An error's first constructor takes no `override`, and some engines hide the source.
  const overrides = replaced && (flags & OVERRIDE || member.name === '__construct' || /__super/.test(source));
  // A private method sees the `__super` of its caller.
  const isHelper =
    !replaced && member.name !== '__mixin' && (flags & (PRIVATE | METHOD | BOUND | STATIC)) === (PRIVATE | METHOD);
  if (source ? helpersReadSuper || overrides : (flags & SHARES_SUPER && !isHelper) || (helpersReadSuper && replaced)) {
    fn =
      source || flags & STATIC
        ? withSuper(layer, fn, replaced, source, helpersReadSuper)
        : sharingSuper(layer, fn, replaced, !!(flags & RESOLVES_VIEW) || isAsync(fn));
    if (replaced) layer.overrides++;
  }
  if (flags & STATIC) fn = onStaticView(layer, fn, isAsync(original) || !!(flags & RESOLVES_VIEW));
  else if (!(flags & COMPILED)) {
    if (flags & PRIVATE) member.expose = () => original;
    else if (isAsync(original) && /return/.test(source)) fn = resolvingInstance(layer, fn);
    fn = onView(layer, fn);
    if (!hasProxy && layer.shape.base?.isError) fn = publishingAround(layer.shape.family, fn);
  }
  if (fn !== original && flags & METHOD) imitate(fn, original, member.name);
  if (flags & PROXY) hide(fn, ARITY, Infinity);
  if (replaced && flags & METHOD) hide(fn, SUPER, replaced);
  member[half] = fn;
}

/**
 * Whether `this`, or a variable set to it, is used other than to reach a member or be returned. A wrong yes costs only
 * speed, so that is the answer for a text that the engine hides, as in `[bytecode]`.
 */
function letsThisOut(source: string): boolean {
  let names = 'this';
  const rest = source.replace(/\breturn this\s*[;}]|\b(?:var|let|const) (\w+) ?= ?this\s*[,;]/g, (_, alias) => {
    if (alias) names += `|${alias}`;
    return '';
  });
  return new RegExp(`\\b(${names})\\b(?!\\.)|__inst\\s*=|hasOwn|code]`).test(rest);
}

/** Replaces each member's functions with the ones to install. */
export function wrapFunctions(layer: Layer, definition?: Definition): void {
  let helpersReadSuper = false;
  layer.keepsView = !definition?.lowered;
  each(layer.members, (member) => {
    const source = writtenSource(member, 'value') + writtenSource(member, 'setter');
    if (!source) return;
    if (layer.keepsView && letsThisOut(source)) layer.keepsView = false;
    if (/__super/.test(source) && !member.replaced && member.name !== '__construct') helpersReadSuper = true;
    if (/delete\s+[\w$]+(\.[\w$]+|\[.*?\])(?![\w$.[])/.test(source)) layer.deletes = true;
    if (/[^\w$.]super\s*[.[]/.test(source) && definition?.source) enableNativeSuper(definition.source, layer);
  });
  each(layer.members, (member) => {
    if (member.flags & ABSTRACT) member.value = abstractMethod(member);
    else if (!(member.flags & (FIELD | FOREIGN))) {
      if (member.value || member.flags & PROXY) wrapHalf(member, 'value', helpersReadSuper);
      if (member.setter) wrapHalf(member, 'setter', helpersReadSuper);
    }
  });
}
