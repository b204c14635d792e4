// Compiled methods run on the instance. These functions keep that from showing: callers, callbacks and return values
// see the same objects as they would with uncompiled methods.
import { type Bag, defineAccessor, each, type Fn, hasDescriptors, type Key } from '../../engine';
import { VIEW } from '../../engine/keys';
import { need } from '../features';
import { BOUND, FOREIGN } from '../flags';
import { existingView } from '../held-view';
import type { Layer } from '../records';
import { eachShape, shapeOf, unwrap } from '../shape';
import { boundTo } from './slots';

/** A key that compiled code uses, and the name that it stands for. */
export interface Access {
  key: Key;
  name: string;
  isCall: boolean;
}

/** Lets compiled code run on a receiver that is not an instance, by answering each of its keys with the plain name. */
export function adapt(layer: Layer, accesses: Access[], receiver: unknown): unknown {
  if (!hasDescriptors) return receiver;
  const adapter: Bag = { __inst: receiver };
  adapter[VIEW] = adapter[layer.key] = true;
  each(accesses, (access) => {
    const name = access.name;
    defineAccessor(
      adapter,
      access.key,
      () => (access.isCall ? boundTo(receiver, name) : (receiver as Bag)[name]),
      (value) => {
        (receiver as Bag)[name] = value;
      },
    );
  });
  return adapter;
}

/** Only the language's own methods keep `returnedInstance` up to date. */
function isOurs(instance: Bag, callee: Key | Fn): boolean {
  const fn = typeof callee === 'function' ? callee : instance[callee];
  let found = false;
  eachShape(shapeOf(instance), (shape) =>
    each(shape.layers, (layer) =>
      each(layer.members, (member) => {
        if (member.value === fn ? !(member.flags & FOREIGN) : member.flags & BOUND && member.key === callee)
          found = true;
      }),
    ),
  );
  return found;
}

/** The functions `enter`, `view`, `result`, `leave` and `self` of the compiled format, in that order. */
export function receiverHelpers(layer: Layer, accesses: Access[], viewCalls: Bag): Fn[] {
  const family = layer.shape.family;

  /** The instance for a receiver that failed the quick test: a view, or something unrelated. */
  function enter(receiver: unknown): unknown {
    layer.viewed = true;
    if (!hasDescriptors) return layer.mixin ? view(receiver) : unwrap(receiver);
    // A method's parameters come here without the quick test, which an adapter passes.
    const instance = ((receiver as Bag | undefined)?.[layer.key] ? receiver : unwrap(receiver)) as Bag | undefined;
    return instance?.[layer.key] ? instance : adapt(layer, accesses, instance);
  }

  function view(instance: unknown): unknown {
    return instance && (instance as Bag)[VIEW] === true
      ? (instance as Bag).__inst
      : need('views', layer.owner).of(layer, instance);
  }

  function meansThis(instance: unknown, callee: unknown): boolean {
    const target = typeof callee === 'object' ? (callee as { key: Key }).key : (callee as Key | Fn);
    // A function called on the view returns the view when it means `this`.
    if (typeof target !== 'function' && viewCalls[target] === true) return false;
    return !(family.returnedInstance && isOurs(instance as Bag, target));
  }

  function result(value: unknown, instance: unknown, callee: unknown): unknown {
    return typeof value === 'object' && value === instance && meansThis(instance, callee) ? view(instance) : value;
  }

  function settle(value: unknown, receiver: unknown, callee: unknown): unknown {
    const instance = unwrap(receiver) as Bag | undefined;
    // A callee that ran on an adapter returns the adapter when it means `this`.
    if (value && !instance?.[layer.key] && (value as Bag)[VIEW] === true) return self(receiver);
    if (!value || !instance) return value;
    const isInstance = value === instance;
    if (
      isInstance
        ? hasDescriptors && instance[layer.key] && !(callee && meansThis(instance, callee))
        : value !== existingView(layer, instance)
    ) {
      if (isInstance) family.returnedInstance = true;
      return value;
    }
    return self(receiver);
  }

  /** Converts a returned value. `callee` is given when the value comes straight from a call through `this`. */
  function leave(value: unknown, receiver: unknown, callee: unknown): unknown {
    return typeof value === 'object' && (value === receiver || layer.viewed) ? settle(value, receiver, callee) : value;
  }

  function self(receiver: unknown): unknown {
    family.returnedInstance = false;
    return receiver;
  }

  return [enter, view, result, leave, self];
}
