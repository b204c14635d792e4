import {
  type Bag,
  create,
  type Fn,
  hasDescriptors,
  hasOwn,
  hasSymbols,
  isFunction,
  isObject,
  type Key,
} from '../engine';
import { CALLED_ON, SHAPE, STAGE, uniqueKey, VIEW } from '../engine/keys';
import { lookUp, newTable } from '../engine/table';
import { features, need } from './features';
import { PRIVATE, STATIC } from './flags';
import type { Layer, Member, Mixin, Shape } from './records';

function initRoot(this: unknown): void {
  // Without views, methods find `__inst` on the instance.
  if (!hasDescriptors) (this as Bag).__inst = this;
}

function makeRecordPrototype(): Bag {
  const prototype: Bag = {};
  // Node's `%o` shows hidden properties, and would print all that a class's records lead to.
  if (hasSymbols) prototype[Symbol.for('nodejs.util.inspect.custom')] = () => '[Classwright]';
  return prototype;
}

/** Libraries that walk plain objects deeply, as MobX does, leave alone a record that has a prototype of its own. */
export const RECORD: Bag = /* @__PURE__ */ makeRecordPrototype();

export function newShape(name: string | undefined, parent: Shape | undefined, prototype: object): Shape {
  const shape: Shape & Bag = {
    __proto__: RECORD,
    name,
    parent,
    depth: parent ? parent.depth + 1 : 0,
    prototype: create(prototype),
    family: parent ? parent.family : { returnedInstance: false },
    base: parent?.base,
    layers: [],
    members: newTable(),
    statics: newTable(),
    unimplemented: parent ? parent.unimplemented.slice() : [],
    types: [],
    init: parent ? parent.init : initRoot,
    setups: parent ? parent.setups : [],
    isFinal: false,
    isComplete: false,
    hasReadonly: !!parent && parent.hasReadonly,
    features,
  };
  return shape;
}

export function newLayer(shape: Shape, owner: string, mixin?: Mixin): Layer {
  const layer: Layer & Bag = {
    __proto__: RECORD,
    shape,
    owner,
    mixin,
    members: [],
    own: newTable(),
    // Engines print this when a compiled method is called without a receiver.
    key: uniqueKey(`instance of ${owner}`),
    inherit: shape.init,
    viewed: false,
    detached: !hasDescriptors && !!mixin && !mixin.base,
    frame: undefined,
    overrides: 0,
  };
  shape.layers.push(layer);
  return layer;
}

export function lastLayer(shape: Shape): Layer {
  return shape.layers[shape.layers.length - 1];
}

/** The instance behind a view. Any other value is given back. */
export function unwrap(value: unknown): unknown {
  let inner = value;
  while (isObject(inner) && inner[VIEW]) inner = inner.__inst;
  return inner;
}

export function shapeOf(classOrInstance: unknown): Shape | undefined {
  const shape = isObject(classOrInstance) ? (classOrInstance[SHAPE] as Shape | undefined) : undefined;
  // A reactive Proxy wraps the objects that are read through it, but not the class, so the class is asked.
  return shape && ((shape.type as unknown as Bag)[SHAPE] as Shape);
}

/** The shape of a class that the language made, and not of a native class that inherits from one. */
export function ownShape(type: unknown): Shape | undefined {
  return isFunction(type) && hasOwn(type, SHAPE) ? ((type as unknown as Bag)[SHAPE] as Shape) : undefined;
}

/** The most derived instance member of that name, at any visibility. */
export function findMember(shape: Shape | undefined, name: Key): Member | undefined {
  for (let at = shape; at; at = at.parent) {
    const member = lookUp(at.members, name);
    if (member) return member;
  }
  return undefined;
}

/** The static member of that name that the class's own code can reach. */
export function findStatic(shape: Shape | undefined, name: Key): Member | undefined {
  for (let at = shape; at; at = at.parent) {
    const member = lookUp(at.statics, name);
    if (member && (at === shape || !(member.flags & PRIVATE))) return member;
  }
  return undefined;
}

/** Whether `name` is one of the properties that an error has without listing them. */
export function isErrorProperty(shape: Shape, name: Key): boolean {
  return !!shape.base?.isError && /^(name|message|stack|cause)$/.test(String(name));
}

/** Visits the class, then each ancestor. */
export function eachShape(shape: Shape | undefined, visit: (shape: Shape) => void): void {
  for (let at = shape; at; at = at.parent) visit(at);
}

/** The member that `this.name` means in the layer's methods, on an instance of `actual`. */
export function resolve(layer: Layer, name: Key, actual: Shape = layer.shape): Member | undefined {
  const own = lookUp(layer.own, name);
  if (own && (own.flags & (PRIVATE | STATIC)) === PRIVATE) return own;
  if (own?.pinned) return own.pinned;
  if (layer.mixin && !need('traits').reaches(layer, name)) return undefined;
  const member = findMember(actual, name);
  return member && !(member.flags & PRIVATE) ? member : undefined;
}

/** The class of a static view. Any other value is given back. */
export function classBehind(value: unknown): unknown {
  return isFunction(value) && hasOwn(value, CALLED_ON) ? shapeOf(value)?.type : value;
}

/** The class that a base stands for: a `use` stage and a static view each stand for one. */
export function classFor(base: unknown): unknown {
  return hasOwn(base, STAGE) ? ((base as Bag)[STAGE] as Fn)() : classBehind(base);
}
