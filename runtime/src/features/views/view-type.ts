// Lays out a layer's views: accessors that lead to the instance's state.
import {
  type Bag,
  create,
  defineAccessor,
  each,
  type Fn,
  getPrototype,
  hasOwn,
  hasProxy,
  hide,
  isArray,
  isFunction,
  type Key,
} from '../../engine';
import { VIEW } from '../../engine/keys';
import { need } from '../../kernel/features';
import { ACCESSOR, BOUND, FIELD, FOREIGN, METHOD, PRIVATE, PUBLIC, READONLY } from '../../kernel/flags';
import type { ForeignBase, Layer, Member, Shape, ViewType } from '../../kernel/records';
import { eachShape, isErrorProperty, resolve, shapeOf } from '../../kernel/shape';
import { currentSuper } from '../running-super';
import { onInstance } from './on-instance';

type View = Bag & { __inst: Bag };
type Accessor = { get(this: View): unknown; set(this: View, value: unknown): void };

/** Whether a write to an undeclared name belongs on the instance rather than on the view. */
export function publishes(instance: Bag, name: Key): boolean {
  const shape = shapeOf(instance);
  if (!shape?.base) return false;
  if (hasOwn(instance, name)) return true;
  if (typeof name !== 'string') return false;
  if (!shape.base.isError)
    return isArray(instance) ? /^\d+$/.test(name) : name in shape.base.type.prototype && !(name in {});
  return shape.family.constructing === instance ? name.charAt(0) !== '_' : isErrorProperty(shape, name);
}

function forward(key: Key): Accessor {
  return {
    get() {
      return this.__inst[key];
    },
    set(value) {
      this.__inst[key] = value;
    },
  };
}

function accessorFor(layer: Layer, member: Member): Accessor {
  const key = member.key;
  const flags = member.flags;
  const accessor = forward(key);
  if (flags & ACCESSOR) {
    // With no setter here either, a write is ignored or refused as the caller's strictness decides.
    if (!member.setter) (accessor as Partial<Accessor>).set = undefined;
    accessor.get = function () {
      const value = this.__inst[key];
      return value === this.__inst && !layer.shape.family.returnedInstance ? this : value;
    };
  } else if (flags & METHOD) {
    const viewAware = flags & FOREIGN ? undefined : member.value;
    const exposed = member.expose?.();
    if (!(flags & BOUND)) {
      accessor.get = function () {
        if (exposed) return exposed;
        const method = this.__inst[key];
        return method === viewAware || !isFunction(method) ? method : onInstance(method);
      };
    }
    accessor.set = function (value) {
      hide(this, member.name, value);
      layer.shadowed?.(member.name);
    };
  }
  return accessor;
}

/** Stands behind a private field that the view owns, and so is reached only once that was deleted. */
function afterDeletion(member: Member, owned: Accessor): Accessor {
  return {
    get() {
      delete this.__inst[member.key];
    },
    set(value) {
      defineAccessor(this, member.name, owned.get as Fn, owned.set as Fn);
      this[member.name] = value;
    },
  };
}

/** Ends a view's prototype chain, and answers for every name that no class declared. */
function undeclaredNames(prototype: object): object {
  const proxy: object = new Proxy(create(prototype), {
    get(target, name, view: View) {
      // On Node 20, `Object.prototype.toString` asks for the tag with the proxy itself as the receiver.
      if (view === proxy) return target[name];
      const instance = view.__inst as Bag | undefined;
      const value = instance?.[name];
      const isMethod =
        isFunction(value) && name !== 'constructor' && !hasOwn(instance, name) && value !== ({} as Bag)[name];
      return isMethod ? onInstance(value) : value;
    },
    set(_, name, value, view: View) {
      if (publishes(view.__inst, name)) return Reflect.set(view.__inst, name, value);
      return Reflect.defineProperty(view, name, { value, writable: true, configurable: true });
    },
  });
  return proxy;
}

function eachReachable(layer: Layer, actual: Shape, visit: (member: Member) => void): void {
  const visitWinner = (member: Member): void => {
    const winner = resolve(layer, member.name, actual);
    if (winner && (winner === member || winner === member.pinned)) visit(winner);
  };
  const chain: Shape[] = [];
  eachShape(actual, (shape) => chain.unshift(shape));
  each(chain, (shape) => each(shape.layers, (other) => each(other.members, visitWinner)));
}

/** What a foreign base keeps on the instance, which is public. Without Proxy, also what it may put there later. */
function baseNames(instance: Bag, base: ForeignBase): string[] {
  // Indices are left out, and so are slot keys, which hold a space where there are no symbols.
  const names = Object.getOwnPropertyNames(instance).filter((name) => !/^\d| /.test(name));
  if (hasProxy) return names;
  for (const name in base.type.prototype) if (!isFunction(instance[name])) names.push(name);
  return base.isError ? names.concat('name', 'message', 'stack', 'cause') : names;
}

export function describeView(layer: Layer, instance: Bag): ViewType {
  const actual = shapeOf(instance) as Shape;
  const isIsolated = layer.mixin && !layer.mixin.base;
  // Without Proxy, only inheriting from the instance itself shows a view the names added to it.
  const prototype = create(
    isIsolated ? Object.prototype : hasProxy ? undeclaredNames(getPrototype(instance)) : instance,
  );
  const type: ViewType = { prototype, own: [] };
  const add = (name: Key, accessor: Accessor): boolean =>
    defineAccessor(prototype, name, accessor.get as Fn, accessor.set as Fn);

  if (!isIsolated && actual.base) each(baseNames(instance, actual.base), (name) => add(name, forward(name)));
  hide(prototype, VIEW, layer);
  // Code that reads the prototype of `this`, as Node's EventEmitter does, gets what the class's prototype has.
  hide(prototype, '__inst', getPrototype(instance));
  eachShape(actual, (shape) => each(shape.layers, (other) => hide(prototype, other.key, false)));
  if (isIsolated) each(['isA', 'isInstanceOf'], (name) => hide(prototype, name, instance[name]));
  defineAccessor(prototype, '__self', () => need('statics', layer.owner).viewOf(actual));
  defineAccessor(prototype, '__super', function () {
    return currentSuper(layer, this);
  });

  eachReachable(layer, actual, (member) => {
    const accessor = accessorFor(layer, member);
    const isField = member.flags & FIELD;
    const isListed = !layer.keepsView && !!(isField && member.flags & PUBLIC) && !isErrorProperty(actual, member.name);
    const isDeletable = isField && (member.flags & (PRIVATE | READONLY)) === PRIVATE && layer.deletes;
    if (isListed || isDeletable)
      type.own.push([member.name, { get: accessor.get, set: accessor.set, enumerable: isListed, configurable: true }]);
    add(member.name, isDeletable ? afterDeletion(member, accessor) : accessor);
  });
  return type;
}

/** On ES3 a trait's `this` is a plain object with its private state, which keeps each application apart. */
export function detachedView(layer: Layer, instance: Bag): Bag {
  const actual = shapeOf(instance) as Shape;
  const view: Bag = { __inst: instance, __self: instance.__self, isA: instance.isA, isInstanceOf: instance.isA };
  view[VIEW] = layer;
  eachReachable(layer, actual, (member) => {
    if (!(member.flags & METHOD)) return;
    const callHost = function (this: unknown): unknown {
      return (instance[member.name] as Fn).apply(instance, arguments as unknown as unknown[]);
    };
    view[member.name] = member.expose ? member.expose() : onInstance(callHost);
  });
  return view;
}
