// A definition's statics extend the constructor, as its other members would an object.

import { each, type Fn, hasOwn, type Key } from '../engine';
import type { Mentions } from '../engine/function-text';
import { SHAPE } from '../engine/keys';
import staticRefusals from '../features/statics/refusals.json';
import { FIELD, STATIC } from '../kernel/flags';
import type { Declaration, Definition, Layer } from '../kernel/records';
import { resolve, unwrap } from '../kernel/shape';
import { refuse } from '../refusals/refuse';
import { applyMembers } from './apply';
import refusals from './refusals.json';
import type { Target } from './target';

/** Applies the statics, if there are any, and gives their layer. */
export function applyStatics(target: Target, definition: Definition, mentions: Mentions): Layer | undefined {
  const type = target.holder;
  const declarations: Declaration[] = [];
  each(definition.declarations, (member) => {
    if (member.flags & STATIC)
      declarations.push({
        name: member.name,
        flags: member.flags & ~STATIC,
        value: member.value,
        setter: member.setter,
      });
  });
  if (!declarations.length) return undefined;
  // Where nothing can be frozen, a Classwright class is refused all the same.
  if (hasOwn(type, SHAPE) || (Object.isExtensible && !Object.isExtensible(type)))
    refuse(refusals, 'FROZEN_CLASS', target.name, declarations[0].name);

  const staticField: Fn = function (name, value) {
    const member = resolve(layer, name as Key);
    const key = member && member.flags & FIELD ? member.key : (name as Key);
    if (arguments.length < 2) return type[key];
    if (!(key in type)) refuse(staticRefusals, 'UNKNOWN_STATIC', target.name, name);
    type[key] = value;
    return this;
  };
  const context = { mentions, selfOf: unwrap, staticField };
  const layer: Layer = applyMembers(target, { declarations, source: definition.source }, context).layers[0];
  return layer;
}
