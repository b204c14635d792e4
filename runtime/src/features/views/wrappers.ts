// Functions that stand between a caller and a method, where views come into it.

import { type Bag, type Fn, hasProxy, invoke, isFunction, isObject } from '../../engine';
import { STATIC } from '../../kernel/flags';
import type { Layer, Member } from '../../kernel/records';
import { unwrap } from '../../kernel/shape';
import { refuse } from '../../refusals/refuse';
import { publishingAround } from '../error-subtypes/publish-views';
import { existingView } from './held-view';
import refusals from './refusals.json';
import { viewOf } from './view';

/** Keeps an async method's promise from resolving to the view. */
export function resolvingInstance(layer: Layer, fn: Fn): Fn {
  return function () {
    const instance = unwrap(this) as Bag | undefined;
    return (fn.apply(this, arguments as unknown as unknown[]) as Promise<unknown>).then((result) =>
      instance && result && result === existingView(layer, instance) ? instance : result,
    );
  };
}

export function proxyMethod(member: Member): Fn {
  const field = member.value as string;
  const name = member.name;
  return function (...args) {
    const view = this as Bag;
    const target = (member.flags & STATIC ? (view.$ as Fn)(field) : view[field]) as Bag | null;
    const method = typeof target === 'object' && target?.[name];
    if (!isFunction(method)) refuse(refusals, 'PROXY_TARGET', member.layer.owner, name, field);
    const result = invoke(method, target, args);
    return result === target ? view : result;
  };
}

export function onView(layer: Layer, fn: Fn): Fn {
  const family = layer.shape.family;
  const wrapper: Fn = function () {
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
  return !hasProxy && layer.shape.base?.isError ? publishingAround(family, wrapper) : wrapper;
}
