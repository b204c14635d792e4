import { each, hasDescriptors } from '../engine';
import { features } from './features';
import { FIELD, PUBLIC } from './flags';
import type { Shape } from './records';
import { isErrorProperty } from './shape';

/**
 * As on ease.js, a class's prototype shows the defaults of the public fields that it inherits, though not its own.
 * The parent's prototype already shows those from further up.
 */
export function showInheritedDefaults(shape: Shape, parent: Shape): void {
  const prototype = shape.prototype;
  const members = parent.members;
  each(members.names, (name) => {
    const member = members.byName[name];
    // An extension's field already is a property of the parent's prototype.
    if (!(member.flags & FIELD && member.flags & PUBLIC) || isErrorProperty(shape, name) || member.layer.viewOf) return;
    // Without that feature every default is a literal that compiled code repeats, so no instance shares this one.
    const value = features.fields ? features.fields.copy(member.value) : member.value;
    if (!hasDescriptors) prototype[name] = value;
    else Object.defineProperty(prototype, name, { value, writable: true, enumerable: true, configurable: true });
  });
}
