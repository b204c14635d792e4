import { type Bag, each, type Fn, hasOwn, isArray, isFunction, isObject, tagOf } from '../engine';
import { SHAPE, STAGE, TRAIT } from '../engine/keys';
import { lookUp } from '../engine/table';
import { isClass, readDefinition } from '../language/definition';
import { ABSTRACT, METHOD, STATIC } from '../language/flags';
import type { Declaration, Layer, Mixin, Shape } from '../language/model';
import { isInterface, isTrait } from '../language/reflection';
import { shapeOf, unwrap } from '../language/shape';
import { staticViewOf } from '../language/static-view';
import { viewOf } from '../language/view';
import { label, reject, show } from '../reject';
import { applyMembers, applyTrait, sourceOfDefinition } from './apply';
import { joinClass } from './join-class';
import { classShapeOf, extensionsOf } from './present';
import { refuse } from './refuse';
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
  if (mixin.takesArguments && target.kind === 'prototype') refuse('ALREADY_CONSTRUCTED', target.name, '__mixin');
  return applyTrait(target, trait, { source: sourceOfDefinition(mixin.definition), selfOf: selfFinder(undefined) });
}

function applyDefinitionTo(target: Target, statics: Target | undefined, written: unknown): Shape[] {
  if (!isClass(written) && (!isObject(written) || isFunction(written) || isArray(written)))
    refuse('BAD_EXTENSION', target.name, isArray(written) ? 'an array' : written);
  const definition = readDefinition(written, 'class', target.name);
  const declarations: Declaration[] = [];
  each(definition.declarations, (member) => {
    const name = member.name;
    if (name === '__construct' || name === '__baseArgs') refuse('ALREADY_CONSTRUCTED', target.name, name);
    if (!(member.flags & STATIC)) declarations.push(member);
    else if (!statics) refuse('STATIC_ON_OBJECT', target.name, name);
  });

  const source = sourceOfDefinition(definition);
  const staticLayer = statics && applyStatics(statics, definition, source);
  const context = { source, selfOf: selfFinder(staticLayer) };
  const shape = applyMembers(target, { declarations, source: definition.source }, context);
  if (!staticLayer) return [shape];
  const initialiser = lookUp(staticLayer.own, '__init');
  if (initialiser && initialiser.flags & METHOD) staticLayer.shape.setups = [initialiser.value as Fn];
  return [shape, staticLayer.shape];
}

function checkComplete(shape: Shape): void {
  each(shape.unimplemented, (member) => {
    const latest = lookUp(extensionsOf(shape.prototype), member.name);
    if (latest && latest.flags & ABSTRACT) refuse('METHOD_MISSING', shape.name, member.name);
  });
}

/** Applies each source over the ones before it, then runs the traits' `__mixin` and `static __init`. */
function extend(target: Target, statics: Target | undefined, sources: unknown[]): Shape[] {
  if (Object.isExtensible && !Object.isExtensible(target.holder)) refuse('NOT_EXTENSIBLE', target.name);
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
  if (!isObject(holder)) refuse('BAD_TARGET', 'extendObject', 'an object', holder);
  const name = nameOfObject(holder);
  if (isFunction(holder) && hasOwn(holder, SHAPE)) refuse('NOT_EXTENSIBLE', name);
  extend({ holder, name, kind: 'object', undo: [] }, undefined, sources);
  return object;
}

export function extendClass(type: unknown, ...sources: unknown[]): unknown {
  const isConstructor = isFunction(type) && isObject(type.prototype);
  if (!isConstructor || isTrait(type) || isInterface(type) || hasOwn(type, STAGE))
    refuse('BAD_TARGET', 'extendClass', 'a class or constructor', type);
  const host = hasOwn(type, SHAPE) ? shapeOf(type) : undefined;
  if (host?.isFinal) reject('FINAL_CLASS', type);

  const name = label(host ? host.name : type.name);
  const undo: Target['undo'] = [];
  const statics: Target = { holder: type as unknown as Bag, name, kind: 'statics', undo };
  const shapes = extend({ holder: type.prototype, name, kind: 'prototype', undo }, statics, sources);
  if (host) each(shapes, (shape) => each(shape.layers, (layer) => joinClass(host, layer)));
  return type;
}
