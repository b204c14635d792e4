// Lets the subclasses that are defined after an extension inherit and override its members like the class's own.

import { type Bag, each, type Fn, hide } from '../engine';
import { imitate } from '../engine/imitate';
import { store } from '../engine/table';
import { staticViewOf } from '../features/statics/static-view';
import { BOUND, PRIVATE } from '../kernel/flags';
import type { Layer, Member, Shape } from '../kernel/records';
import { findMember } from '../kernel/shape';
import { findProperty } from './present';

/** A subclass leaves binding to the class that declared the method, and its override hides the accessor that binds. */
function bindOverrides(host: Shape, member: Member): void {
  const init = host.init;
  host.init = function () {
    init.call(this);
    const method = findProperty(this as Bag, member.key)?.value as Fn | undefined;
    const bound: Fn = (...args) => method?.apply(this, args);
    if (method) hide(this as Bag, member.key, imitate(bound, method, member.name));
  };
}

export function joinClass(host: Shape, layer: Layer): void {
  // The static view belongs to whichever layer is last when it is made.
  staticViewOf(host);
  host.layers.push(layer);
  each(layer.members, (member) => {
    if (member.flags & PRIVATE) return;
    member.replaced = findMember(host, member.name);
    store(host.members, member.name, member);
    if (member.flags & BOUND) bindOverrides(host, member);
  });
}
