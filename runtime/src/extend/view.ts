// The `this` of an extension's methods. Unlike a class's view it has no names of its own but the declared ones:
// every other read and write is the object's, as a DOM element or an array needs.

import {
  type Bag,
  create,
  defineAccessor,
  describe,
  each,
  type Fn,
  getPrototype,
  hasDescriptors,
  hasOwn,
  hasProxy,
  hide,
  isFunction,
  isObject,
  type Key,
} from '../engine';
import { type Mentions, mayUseThis } from '../engine/function-text';
import { VIEW } from '../engine/keys';
import { allKeysOf } from '../engine/properties';
import { copyDefault } from '../features/defaults/copy';
import { currentSuper } from '../features/running-super';
import { isA } from '../features/type-tests/type-tests';
import { existingView } from '../features/views/held-view';
import { onInstance } from '../features/views/on-instance';
import { BOUND, FIELD, METHOD, PRIVATE, PUBLIC } from '../kernel/flags';
import type { Layer, Member } from '../kernel/records';
import { eachShape, resolve, unwrap } from '../kernel/shape';
import { classShapeOf } from './present';

/** What a view needs to know besides its layer. */
export interface Context {
  mentions: Mentions;
  /** Gives `this.__self` for an object. */
  selfOf(object: Bag): unknown;
  /** `this.$`, in statics. */
  staticField?: Fn;
}

/** An own function may be a callback, whose identity matters, so it is taken for a method only if it uses `this`. */
function isMethodOf(object: Bag, key: Key, fn: Fn): boolean {
  if (!hasOwn(object, key)) return key !== 'constructor';
  return mayUseThis(fn) && describe(object, key).writable !== false;
}

/** Reads a property, with methods made to run on the object rather than on the view. */
function read(object: Bag, key: Key): unknown {
  const value = object[key];
  return isFunction(value) && isMethodOf(object, key, value) ? onInstance(value) : value;
}

function forward(view: Bag, name: Key, object: Bag, key: Key, get: Fn = () => read(object, key)): void {
  const set: Fn = (value) => {
    object[key] = value;
  };
  defineAccessor(view, name, get, set, name === key && Object.prototype.propertyIsEnumerable.call(object, key));
}

function eachReachable(layer: Layer, visit: (member: Member) => void): void {
  const visitName = (name: Key): void => {
    const member = resolve(layer, name);
    if (member) visit(member);
  };
  each(layer.own.names, visitName);
  eachShape(layer.shape, (shape) => each(shape.members.names, visitName));
}

/** Defines on `view` the names that do not simply mean the object's property. `isWhole` adds the public methods. */
function addNames(view: Bag, layer: Layer, context: Context, object: Bag, isWhole: boolean): Bag {
  hide(view, VIEW, layer);
  hide(view, '__inst', object);
  hide(view, layer.key, false);
  eachShape(classShapeOf(object), (shape) => each(shape.layers, (other) => hide(view, other.key, false)));
  if (context.staticField) hide(view, '$', context.staticField);
  defineAccessor(view, '__self', () => context.selfOf(object));
  defineAccessor(view, '__super', function () {
    return currentSuper(layer, this);
  });
  eachReachable(layer, (member) => {
    const flags = member.flags;
    const key = member.key;
    const isMethod = (flags & (METHOD | BOUND)) === METHOD;
    if (isMethod && flags & PUBLIC && !isWhole) return;
    forward(view, member.name, object, key, isMethod ? member.expose : () => object[key]);
  });
  return view;
}

function proxyView(names: Bag, object: Bag): Bag {
  const boxed = Object(object);
  return new Proxy(boxed, {
    get: (_, key, view) => (hasOwn(names, key) ? Reflect.get(names, key, view) : read(object, key)),
    set: (_, key, value) => Reflect.set(hasOwn(names, key) ? names : boxed, key, value),
  });
}

function forwardNames(view: Bag, object: Bag, keys: Key[]): void {
  each(keys, (key) => hasOwn(view, key) || key === '__proto__' || forward(view, key, object, key));
}

/** Without Proxy a view can only forward the names that it knows: those there are, and those that are assigned. */
function forwardingView(layer: Layer, context: Context, object: Bag): Bag {
  const boxed = Object(object);
  const view = addNames(create(boxed), layer, context, object, false);
  for (let at = boxed; at; at = getPrototype(at)) forwardNames(view, object, allKeysOf(at));
  forwardNames(view, object, context.mentions.assignedNames);
  if (isObject(object) && Object.isExtensible(object)) {
    // This key is read before and after each call from outside, which brings the view and the object in step.
    defineAccessor(object, layer.key, () => {
      each(Object.keys(view), (key) => {
        if (describe(view, key).get) return;
        object[key] = view[key];
        delete view[key];
      });
      forwardNames(view, object, allKeysOf(object));
      return view;
    });
  }
  return view;
}

/** A trait without a base reaches only what it declares. */
function isolatedView(): Bag {
  const view: Bag = {};
  const test: Fn = function (type) {
    return isA(type, this);
  };
  hide(view, 'isA', test);
  hide(view, 'isInstanceOf', test);
  return view;
}

/** On ES3 a trait's `this` is a plain object with its private state. */
function detachedView(layer: Layer, context: Context, object: Bag): Bag {
  const view = isolatedView();
  view[VIEW] = layer;
  view.__inst = object;
  view.__self = context.selfOf(object);
  eachReachable(layer, (member) => {
    const flags = member.flags;
    const name = member.name;
    const callOnObject: Fn = (...args) => ((flags & PRIVATE ? member.value : object[name]) as Fn).apply(object, args);
    if (flags & FIELD) view[name] = copyDefault(member.value);
    else if (flags & BOUND) view[name] = flags & PRIVATE ? callOnObject : object[name];
    else view[name] = member.expose ? member.expose() : onInstance(callOnObject);
  });
  return view;
}

/** On ES3 `this` is the object itself, which must then hold all that a view would. */
function prepareObject(layer: Layer, context: Context, object: Bag): Bag {
  const mentions = context.mentions;
  if (layer.mixin || mentions.instance) object.__inst = object;
  if (mentions.statics && !classShapeOf(object)) object.__self = context.selfOf(object);
  if (context.staticField) {
    if (mentions.staticField) object.$ = context.staticField;
    return object;
  }
  each(layer.members, (member) => {
    const key = member.key;
    if (member.flags & FIELD && object[key] === member.value && !hasOwn(object, key))
      object[key] = copyDefault(member.value);
  });
  return object;
}

function keepView(layer: Layer, object: Bag, view: Bag): void {
  if (hasProxy) {
    layer.spareViews ||= new WeakMap();
    layer.spareViews.set(object, view);
  } else if (!hasDescriptors || Object.isExtensible(object)) hide(object, layer.key, view);
}

/** Makes `fn` hand over the new names that it wrote to a forwarding view. */
export function publishing(layer: Layer, fn: Fn): Fn {
  return function (...args) {
    try {
      return fn.apply(this, args);
    } finally {
      if (isObject(this)) existingView(layer, unwrap(this) as Bag);
    }
  };
}

export function extensionView(layer: Layer, context: Context, receiver: unknown): unknown {
  const object = unwrap(receiver) as Bag;
  if (!hasDescriptors && !layer.detached) return prepareObject(layer, context, object);
  if (hasDescriptors && !object[layer.key]) return object;

  const known = existingView(layer, object);
  if (known) return known;

  let view: Bag;
  if (layer.detached) view = detachedView(layer, context, object);
  else if (layer.mixin && !layer.mixin.base) view = addNames(isolatedView(), layer, context, object, true);
  else if (hasProxy) view = proxyView(addNames({}, layer, context, object, false), object);
  else return forwardingView(layer, context, object);
  if (isObject(object)) keepView(layer, object, view);
  return view;
}
