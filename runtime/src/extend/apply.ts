// Applies one definition or trait to a target. The language builds it as a subclass of what is there, on a scratch
// prototype, so its rules are checked before the target is touched.

import { type Bag, each, hasDescriptors, isFunction } from '../engine';
import { type Mentions, mentionsOf } from '../engine/function-text';
import { INTERFACE, TRAIT, uniqueKey } from '../engine/keys';
import { applyDefinition } from '../features/members/layer';
import { mixTraits } from '../features/traits/mix';
import { asWritten } from '../features/wrapping';
import { FIELD, OVERRIDE, PUBLIC } from '../kernel/flags';
import type { Contract, Declaration, Definition, Layer, Mixin, Shape } from '../kernel/records';
import { newLayer, newShape, unwrap } from '../kernel/shape';
import { placeMembers, placeRemainder } from './place';
import { presentShape, recordExtensions } from './present';
import { putValue, type Target } from './target';
import { type Context, extensionView } from './view';

export function mentionsIn(definition: Definition): Mentions {
  const methods: unknown[] = [];
  each(definition.declarations, (member) =>
    each([member.value, member.setter], (fn) => {
      if (isFunction(fn) && !(member.flags & FIELD)) methods.push(asWritten(fn));
    }),
  );
  return mentionsOf(methods);
}

/** The members that native `super.name` refers to, which the base has to describe too. */
function reachedBySuper(mentions: Mentions): Declaration[] {
  const reached: Declaration[] = [];
  each(mentions.parentNames, (name) => reached.push({ name, flags: PUBLIC | OVERRIDE, value: undefined }));
  return reached;
}

/** A definition that has no use for a view gets the object itself, which native functions accept. */
function needsView(layer: Layer, mentions: Mentions): boolean {
  const present = (layer.shape.parent as Shape).members;
  let needs = !!layer.mixin || mentions.view;
  each(layer.members, (member) => {
    if (!(member.flags & PUBLIC) || member.flags & OVERRIDE) needs = true;
  });
  each(present.names, (name) => {
    if (!(present.byName[name].flags & PUBLIC)) needs = true;
  });
  return needs;
}

function place(target: Target, shape: Shape, context: Context): void {
  const placed: Bag = {};
  each(shape.layers, (layer) => {
    const hasView = needsView(layer, context.mentions);
    layer.viewOf = hasView ? (receiver) => extensionView(layer, context, receiver) : unwrap;
    // Without the key, compiled code on ES3 asks for its `this`, which gives an instance its fields.
    if (!hasView || !(hasDescriptors || layer.detached)) placed[layer.key] = true;
    placeMembers(target, layer, placed);
    recordExtensions(target, layer.members);
  });
  placeRemainder(target, shape.prototype, placed);
  shape.prototype = target.holder;
}

function shapeAbove(target: Target, declarations: Declaration[], mentions: Mentions, isDetached: boolean): Shape {
  const present = presentShape(target, declarations.concat(reachedBySuper(mentions)), isDetached);
  if (target.kind === 'statics') {
    // Statics are free to change their parameters.
    each(present.members.names, (name) => {
      present.members.byName[name].arity = 0;
    });
  }
  return newShape(target.name, present, target.holder);
}

export function applyMembers(target: Target, definition: Definition, context: Context): Shape {
  const shape = shapeAbove(target, definition.declarations, context.mentions, false);
  applyDefinition(newLayer(shape, target.name), definition);
  place(target, shape, context);
  return shape;
}

export function applyTrait(target: Target, trait: unknown, context: Context): Shape {
  const mixin = (trait as Bag)[TRAIT] as Mixin;
  let declarations = mixin.definition.declarations;
  each(mixin.interfaces, (type) => {
    declarations = declarations.concat(((type as Bag)[INTERFACE] as Contract).methods);
  });
  const shape = shapeAbove(target, declarations, context.mentions, !mixin.base);
  mixTraits(shape, [trait], undefined);
  place(target, shape, context);

  each(shape.types, (type) => {
    const record = ((type as Bag)[INTERFACE] || (type as Bag)[TRAIT]) as Contract | Mixin;
    record.mark ||= uniqueKey('type');
    putValue(target, record.mark, true);
  });
  return shape;
}
