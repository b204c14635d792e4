// Lets compiled code run on a receiver that is not an instance.
import { type Bag, defineAccessor, each, hasDescriptors, invoke, isFunction, type Key } from '../../engine';
import { VIEW } from '../../engine/keys';
import { need } from '../../kernel/features';
import { FIELD, PUBLIC, STATIC } from '../../kernel/flags';
import type { Access, Layer } from '../../kernel/records';
import { unwrap } from '../../kernel/shape';

/** Gives `holder[name]` ready to be called on `holder`, or the value itself if that would fail. */
export function boundTo(holder: unknown, name: string): unknown {
  const fn = (holder as Bag)[name];
  return isFunction(fn) ? (...args: unknown[]) => invoke(fn, holder, args) : fn;
}

/** An object that answers each of the layer's keys with what `receiver` has under the plain name. */
export function adapt(layer: Layer, receiver: unknown): unknown {
  if (!hasDescriptors) return receiver;
  const adapter: Bag = { __inst: receiver };
  const forward = (key: Key, name: string, isCall: boolean): unknown =>
    defineAccessor(
      adapter,
      key,
      () => (isCall ? boundTo(receiver, name) : (receiver as Bag)[name]),
      (value) => {
        (receiver as Bag)[name] = value;
      },
    );
  adapter[VIEW] = adapter[layer.key] = true;
  each(layer.accesses as Access[], (access) => forward(access.key, access.name, access.isCall));
  each(layer.members, (member) => {
    if ((member.flags & (FIELD | PUBLIC | STATIC)) === (FIELD | PUBLIC))
      forward(member.key, member.name as string, false);
  });
  return adapter;
}

/** The instance for a receiver that failed the quick test: a view, or something unrelated. */
export function instanceFor(layer: Layer, receiver: unknown): unknown {
  layer.viewed = true;
  if (!hasDescriptors) return layer.mixin ? need('views').of(layer, receiver) : unwrap(receiver);
  // In format 1, a method's parameters come here without the quick test, which an adapter passes.
  const instance = ((receiver as Bag | undefined)?.[layer.key] ? receiver : unwrap(receiver)) as Bag | undefined;
  return instance?.[layer.key] ? instance : adapt(layer, instance);
}
