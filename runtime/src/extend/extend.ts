import { type Bag, each, type Fn, hasOwn, isArray, isFunction, isObject, tagOf } from '../engine';
import { SHAPE, STAGE, TRAIT } from '../engine/keys';
import { lookUp } from '../engine/table';
import { readDefinition } from '../features/members/definition';
import memberRefusals from '../features/members/refusals.json';
import { staticViewOf } from '../features/statics/static-view';
import { isInterface, isTrait } from '../features/type-tests/type-tests';
import { viewOf } from '../features/views/view';
import { label, provide } from '../kernel/features';
import { ABSTRACT, METHOD, STATIC } from '../kernel/flags';
import type { Declaration, Layer, Mixin, Shape } from '../kernel/records';
import { shapeOf, unwrap } from '../kernel/shape';
import { isClass } from '../kernel/type-tests';
import { everything } from '../language/everything';
import { refuse, show } from '../refusals/refuse';
import { applyMembers, applyTrait, mentionsIn } from './apply';
import { joinClass } from './join-class';
import { classShapeOf, extensionsOf } from './present';
import refusals from './refusals.json';
import { applyStatics } from './statics';
import { allOrNothing, type Target } from './target';

/** Gives `this.__self`: the statics of the object's class, as the extension's own static methods see them. */
function selfFinder(statics: Layer | undefined): (object: Bag) => unknown {
  return (object) => {
    if (statics) return viewOf(statics, object.constructor);
    const shape = classShapeOf(object);
    return shape ? staticViewOf(shape) : object.constructor;
  };
}

function applyTraitTo(target: Target, trait: unknown): Shape {
  const mixin = (trait as Bag)[TRAIT] as Mixin;
  if (mixin.takesArguments && target.kind === 'prototype')
    refuse(refusals, 'ALREADY_CONSTRUCTED', target.name, '__mixin');
  return applyTrait(target, trait, { mentions: mentionsIn(mixin.definition), selfOf: selfFinder(undefined) });
}

function applyDefinitionTo(target: Target, statics: Target | undefined, written: unknown): Shape[] {
  if (!isClass(written) && (!isObject(written) || isFunction(written) || isArray(written)))
    refuse(refusals, 'BAD_EXTENSION', target.name, isArray(written) ? 'an array' : written);
  const definition = readDefinition(written, 'class', target.name);
  const declarations: Declaration[] = [];
  each(definition.declarations, (member) => {
    const name = member.name;
    if (name === '__construct' || name === '__baseArgs') refuse(refusals, 'ALREADY_CONSTRUCTED', target.name, name);
    if (!(member.flags & STATIC)) declarations.push(member);
    else if (!statics) refuse(refusals, 'STATIC_ON_OBJECT', target.name, name);
  });

  const mentions = mentionsIn(definition);
  const staticLayer = statics && applyStatics(statics, definition, mentions);
  const context = { mentions, selfOf: selfFinder(staticLayer) };
  const shape = applyMembers(target, { declarations, source: definition.source }, context);
  if (!staticLayer) return [shape];
  const initialiser = lookUp(staticLayer.own, '__init');
  if (initialiser && initialiser.flags & METHOD) staticLayer.shape.setups = [initialiser.value as Fn];
  return [shape, staticLayer.shape];
}

function checkComplete(shape: Shape): void {
  each(shape.unimplemented, (member) => {
    const latest = lookUp(extensionsOf(shape.prototype), member.name);
    if (latest && latest.flags & ABSTRACT) refuse(refusals, 'METHOD_MISSING', shape.name, member.name);
  });
}

/** Applies each source over the ones before it, then runs the traits' `__mixin` and `static __init`. */
function extend(target: Target, statics: Target | undefined, sources: unknown[]): Shape[] {
  provide(everything);
  if (Object.isExtensible && !Object.isExtensible(target.holder)) refuse(refusals, 'NOT_EXTENSIBLE', target.name);
  let shapes: Shape[] = [];
  allOrNothing(target.undo, () => {
    each(sources, (source) => {
      shapes = shapes.concat(
        isTrait(source) ? applyTraitTo(target, source) : applyDefinitionTo(target, statics, source),
      );
    });
    each(shapes, checkComplete);
    each(shapes, (shape) => {
      each(shape.setups, (setUp) => setUp.call(shape.prototype));
      shape.isComplete = true;
    });
  });
  return shapes;
}

function nameOfObject(object: Bag): string {
  if (isFunction(object)) return show(object);
  return `#<${shapeOf(object)?.name || (isFunction(object.constructor) && object.constructor.name) || tagOf(object)}>`;
}

export function extendObject(object: unknown, ...sources: unknown[]): unknown {
  const holder = unwrap(object);
  if (!isObject(holder)) refuse(refusals, 'BAD_TARGET', 'extendObject', 'an object', holder);
  const name = nameOfObject(holder);
  if (isFunction(holder) && hasOwn(holder, SHAPE)) refuse(refusals, 'NOT_EXTENSIBLE', name);
  extend({ holder, name, kind: 'object', undo: [] }, undefined, sources);
  return object;
}

export function extendClass(type: unknown, ...sources: unknown[]): unknown {
  const isConstructor = isFunction(type) && isObject(type.prototype);
  if (!isConstructor || isTrait(type) || isInterface(type) || hasOwn(type, STAGE))
    refuse(refusals, 'BAD_TARGET', 'extendClass', 'a class or constructor', type);
  const host = hasOwn(type, SHAPE) ? shapeOf(type) : undefined;
  if (host?.isFinal) refuse(memberRefusals, 'FINAL_CLASS', type);

  const name = label(host ? host.name : type.name);
  const undo: Target['undo'] = [];
  const statics: Target = { holder: type as unknown as Bag, name, kind: 'statics', undo };
  const shapes = extend({ holder: type.prototype, name, kind: 'prototype', undo }, statics, sources);
  if (host) each(shapes, (shape) => each(shape.layers, (layer) => joinClass(host, layer)));
  return type;
}
