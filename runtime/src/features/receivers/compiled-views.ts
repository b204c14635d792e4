// What a compiled layer must tell its views, and hear from them.

import { type Bag, defineAccessor, each, type Fn, hasDescriptors, type Key } from '../../engine';
import { imitate } from '../../engine/imitate';
import { uniqueKey, VIEW } from '../../engine/keys';
import { type Features, need } from '../../kernel/features';
import { COMPILED, METHOD, PRIVATE, STATIC } from '../../kernel/flags';
import type { Access, Layer, Member } from '../../kernel/records';
import { adapt, boundTo, instanceFor } from './adapter';

export function addSlot(
  layer: Layer,
  name: string,
  get: (this: Bag) => unknown,
  set?: (this: Bag, value: unknown) => void,
): Key {
  const slot = uniqueKey(name);
  defineAccessor(layer.shape.prototype, slot, get as Fn, set as Fn);
  return slot;
}

/** A private method runs on whatever it is called on, and sees private state only through its own view. */
function exposePrivate(member: Member): Fn {
  const layer = member.layer;
  const fn = member.value as Fn;
  if (!hasDescriptors) return fn;
  const exposed = function (this: unknown): unknown {
    const receiver = this && (this as Bag)[VIEW] === layer ? instanceFor(layer, this) : adapt(layer, this);
    const result = fn.apply(receiver, arguments as unknown as unknown[]);
    const isInstance = !(receiver as Bag)[VIEW];
    return result === receiver && !(isInstance && layer.shape.family.returnedInstance) ? this : result;
  };
  return imitate(exposed, fn, member.name);
}

/** A slot that calls whatever the view has under the name, with the view as `this`. */
export function callSlot(layer: Layer, access: Access): Key {
  need('views', `this.${access.name} in ${layer.owner}`);
  access.isOnView = true;
  return addSlot(layer, access.name, function () {
    return boundTo(viewsFor(layer).of(layer, this), access.name);
  });
}

/** Sends the calls of a method through the view, once one view has its own version of it. */
function reroute(layer: Layer, name: Key): void {
  each(layer.accesses as Access[], (access) => {
    if (access.name === name && access.isCall && !access.isOnView) access.key = callSlot(layer, access);
  });
}

export function prepareForViews(layer: Layer): void {
  layer.shadowed = (name) => reroute(layer, name);
  each(layer.members, (member) => {
    if ((member.flags & (COMPILED | PRIVATE | METHOD | STATIC)) !== (COMPILED | PRIVATE | METHOD)) return;
    let exposed: Fn | undefined;
    member.expose = () => {
      exposed ||= exposePrivate(member);
      return exposed;
    };
  });
}

/** The feature, for a layer that is about to get a view. The kernel leaves a plain class unprepared until then. */
export function viewsFor(layer: Layer): Features['views'] {
  if (!layer.shadowed) prepareForViews(layer);
  return need('views', layer.owner);
}
