// What the engine can do, and stand-ins for what it cannot.

export type Key = string | symbol;
export type Bag = Record<Key, unknown>;
export type Fn = (this: unknown, ...args: unknown[]) => unknown;
export type Constructor = Fn & { prototype: object };

function probeDescriptors(): boolean {
  try {
    // es5-sham defines the getter, but cannot hide it.
    const probed = Object.defineProperty({}, 'probe', { get: () => true }) as Bag;
    return probed.probe === true && !{}.propertyIsEnumerable.call(probed, 'probe');
  } catch {
    return false;
  }
}

function probeSymbols(): boolean {
  return hasDescriptors && typeof Symbol === 'function' && typeof Symbol() === 'symbol';
}

function probeProxy(): boolean {
  return hasSymbols && typeof Proxy === 'function' && typeof WeakMap === 'function' && typeof Reflect === 'object';
}

export const hasDescriptors: boolean = /* @__PURE__ */ probeDescriptors();
export const hasSymbols: boolean = /* @__PURE__ */ probeSymbols();
export const hasProxy: boolean = /* @__PURE__ */ probeProxy();

export function isFunction(value: unknown): value is Fn {
  return typeof value === 'function';
}

/** True for objects and functions. */
export function isObject(value: unknown): value is Bag {
  return typeof value === 'object' ? value !== null : isFunction(value);
}

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isArray(value: unknown): value is unknown[] {
  return Array.isArray ? Array.isArray(value) : tagOf(value) === 'Array';
}

export function hasOwn(object: unknown, key: Key): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

export function toArray<Item = unknown>(list: ArrayLike<Item>): Item[] {
  return Array.prototype.slice.call(list);
}

/** Calls `fn`, whose own `apply` may be anything. */
export function invoke(fn: Fn, receiver: unknown, args: ArrayLike<unknown>): unknown {
  return invoke.apply.call(fn as typeof invoke, receiver, args as never);
}

export function doNothing(): void {}

export function each<Item>(list: ArrayLike<Item>, visit: (item: Item) => void): void {
  for (let index = 0; index < list.length; index++) visit(list[index]);
}

export function create(prototype: object): Bag {
  if (Object.create) return Object.create(prototype);
  const Blank = function () {};
  Blank.prototype = prototype;
  return new (Blank as unknown as new () => Bag)();
}

export function getPrototype(object: object): Bag {
  return Object.getPrototypeOf
    ? Object.getPrototypeOf(object)
    : (((object as Bag).__proto__ || object.constructor.prototype) as Bag);
}

/** Reports whether the engine could do it. */
export function setPrototype(object: object, prototype: object): boolean {
  if (Object.setPrototypeOf) Object.setPrototypeOf(object, prototype);
  else if ('__proto__' in object) (object as Bag).__proto__ = prototype;
  return Object.prototype.isPrototypeOf.call(prototype, object);
}

/** Own enumerable keys, symbols included. */
export function keysOf(object: object): Key[] {
  const keys: Key[] = [];
  for (const key in object) if (hasOwn(object, key)) keys.push(key);
  if (hasSymbols && Object.getOwnPropertySymbols) {
    each(Object.getOwnPropertySymbols(object), (key) => {
      if (Object.prototype.propertyIsEnumerable.call(object, key)) keys.push(key);
    });
  }
  return keys;
}

type LegacyAccessors = Record<
  `__${'lookup' | 'define'}${'Getter' | 'Setter'}__`,
  (key: Key, fn?: Fn) => Fn | undefined
>;

export function describe(object: object, key: Key): PropertyDescriptor {
  if (hasDescriptors) return Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
  const legacy = {} as LegacyAccessors;
  const get = legacy.__lookupGetter__?.call(object, key);
  const set = legacy.__lookupSetter__?.call(object, key);
  return get || set ? { get, set } : { value: (object as Bag)[key] };
}

/** Defines a property that `Object.keys`, `for...in` and JSON pass over, where the engine allows that. */
export function hide(object: object, key: Key, value: unknown): void {
  if (hasDescriptors) Object.defineProperty(object, key, { value, writable: true, configurable: true });
  else (object as Bag)[key] = value;
}

/** Reports whether the engine has accessors. */
export function defineAccessor(object: object, key: Key, get?: Fn, set?: Fn, enumerable?: boolean): boolean {
  const legacy = {} as LegacyAccessors;
  if (hasDescriptors) Object.defineProperty(object, key, { get, set, enumerable, configurable: true });
  else if (!legacy.__defineGetter__) return false;
  else {
    if (get) legacy.__defineGetter__.call(object, key, get);
    if (set) legacy.__defineSetter__.call(object, key, set);
  }
  return true;
}

/** Sets a function's `name` or `length`. Reports whether the engine allows it. */
export function relabel(fn: Fn, key: 'name' | 'length', value: unknown): boolean {
  try {
    if (fn[key] !== value) Object.defineProperty(fn, key, { value, configurable: true });
  } catch {
    // Before ES2015 these properties are fixed.
  }
  return fn[key] === value;
}
