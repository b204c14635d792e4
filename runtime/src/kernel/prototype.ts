// What the prototype of a class starts with.

import { type Bag, each, hasDescriptors, hide, type Key } from '../engine';
import { features } from './features';
import { FIELD, PUBLIC } from './flags';
import type { Shape } from './records';
import { newShape, shapeOf, unwrap } from './shape';
import { classIsA } from './type-tests';

/** Whether a field's default is on the parent's prototype already. */
type IsShown = (shape: Shape, name: Key) => boolean;

function instanceIsA(this: unknown, type: unknown): boolean {
  return classIsA(type, this);
}

function instanceToString(this: unknown): string {
  return `#<${shapeOf(unwrap(this))?.name || 'anonymous'}>`;
}

/** Gives the first class of a hierarchy what every instance has, unless its base already means something by it. */
function addInstanceMethods(prototype: Bag): void {
  if (!('isA' in prototype)) hide(prototype, 'isA', instanceIsA);
  if (!('isInstanceOf' in prototype)) hide(prototype, 'isInstanceOf', instanceIsA);
  if (prototype.toString === Object.prototype.toString || !prototype.toString)
    hide(prototype, 'toString', instanceToString);
}

/**
 * As on ease.js, a class's prototype shows the defaults of the public fields that it inherits, though not its own.
 * The parent's prototype already shows those from further up.
 */
function showInheritedDefaults(shape: Shape, parent: Shape, isShown?: IsShown): void {
  const prototype = shape.prototype;
  const members = parent.members;
  each(members.names, (name) => {
    const member = members.byName[name];
    // An extension's field already is a property of the parent's prototype.
    if (!(member.flags & FIELD && member.flags & PUBLIC) || isShown?.(shape, name) || member.layer.viewOf) return;
    // Without that feature every default is a literal that compiled code repeats, so no instance shares this one.
    const value = features.defaults ? features.defaults(member.value) : member.value;
    if (!hasDescriptors) prototype[name] = value;
    else Object.defineProperty(prototype, name, { value, writable: true, enumerable: true, configurable: true });
  });
}

/** The shape of a new class, whose prototype has all but the class's own members. */
export function startClass(name: string | undefined, parent: Shape | undefined, isShown?: IsShown): Shape {
  const shape = newShape(name, parent, parent ? parent.prototype : Object.prototype);
  if (parent?.type) showInheritedDefaults(shape, parent, isShown);
  else addInstanceMethods(shape.prototype);
  return shape;
}
