// Builds a class from a plan and a definition.

import {
  type Bag,
  type Constructor,
  create,
  each,
  type Fn,
  hasDescriptors,
  hasOwn,
  hide,
  isFunction,
  relabel,
} from '../engine';
import { SHAPE } from '../engine/keys';
import { lookUp } from '../engine/table';
import { refuse } from '../refusals/refuse';
import { makeConstructor } from './construct';
import { readDefinition } from './definition';
import { features, label, need, provide } from './features';
import { METHOD, PUBLIC, STATIC } from './flags';
import { showInheritedDefaults } from './inherited-defaults';
import { applyDefinition } from './layer';
import type { Linked, Member, Plan, Shape } from './records';
import refusals from './refusals.json';
import { classFor, findMember, findStatic, newLayer, newShape, shapeOf, unwrap } from './shape';
import { classIsA } from './type-tests';

function instanceIsA(this: unknown, type: unknown): boolean {
  return classIsA(type, this);
}

function instanceToString(this: unknown): string {
  return `#<${shapeOf(unwrap(this))?.name || 'anonymous'}>`;
}

function parentShape(given: unknown, owner: string): Shape {
  const base = classFor(given);
  const isOurs = isFunction(base) && hasOwn(base, SHAPE);
  const shape = isOurs ? (shapeOf(base) as Shape) : need('foreignBases', owner)(base, owner);
  if (shape.isFinal) refuse(refusals, 'FINAL_CLASS', base);
  provide(shape.features);
  return shape;
}

/** Gives the first class of a hierarchy what every instance has, unless its base already means something by it. */
function addInstanceMethods(prototype: Bag): void {
  if (!('isA' in prototype)) hide(prototype, 'isA', instanceIsA);
  if (!('isInstanceOf' in prototype)) hide(prototype, 'isInstanceOf', instanceIsA);
  if (prototype.toString === Object.prototype.toString || !prototype.toString)
    hide(prototype, 'toString', instanceToString);
}

function stillAbstract(shape: Shape): Member[] {
  const left: Member[] = [];
  each(shape.unimplemented, (member) => {
    if ((member.flags & STATIC ? findStatic : findMember)(shape, member.name) === member) left.push(member);
  });
  return left;
}

function addClassMethods(type: Constructor, shape: Shape): void {
  const isAbstract = shape.unimplemented.length > 0;
  hide(type, '$', function () {
    return need('statics', shape.name).accessField(shape, arguments, true);
  });
  hide(type, 'isAbstract', () => isAbstract);
  hide(type, 'toString', () => shape.name || (isAbstract ? '(AbstractClass)' : '(Class)'));
  hide(type, 'asPrototype', () => {
    const prototype = create(shape.prototype);
    shape.init.call(prototype);
    return prototype;
  });
}

function hasStatics(shape: Shape | undefined): boolean {
  return !!shape && (shape.statics.names.length > 0 || hasStatics(shape.parent));
}

/** Makes the class's function, and ties it to the prototype. */
function makeType(
  shape: Shape,
  linked: Linked | undefined,
  plan: Plan,
  addChainMethods: (type: Fn) => void,
): Constructor {
  const prototype = shape.prototype;
  const type = makeConstructor(shape, linked, plan.finish === 'stage');
  shape.type = type;
  type.prototype = prototype;
  // MuJS would not let a static replace the label.
  if (!((findStatic(shape, 'name')?.flags || 0) & PUBLIC)) relabel(type, 'name', shape.name || '');
  hide(type, SHAPE, shape);
  addChainMethods(type);
  addClassMethods(type, shape);
  if (hasStatics(shape)) need('statics', shape.name).expose(shape, type as unknown as Bag, true);
  if (shape.base?.needsNew) features.bases?.inheritSymbolStatics(shape);

  hide(prototype, SHAPE, shape);
  hide(prototype, 'constructor', type);
  if (!findMember(shape, '__self'))
    hide(prototype, '__self', hasDescriptors ? type : features.statics?.viewOf(shape) || type);
  return Object.freeze ? Object.freeze(type) : type;
}

/** `addChainMethods` gives the class the methods that lead back here, such as `extend`. */
export function buildClass(plan: Plan, source: unknown, addChainMethods: (type: Fn) => void): Constructor {
  const definition = readDefinition(source, 'class', plan.name);
  const owner = label(definition.name);
  const parent = plan.base ? parentShape(plan.base, owner) : undefined;
  const shape = newShape(definition.name, parent, parent ? parent.prototype : Object.prototype);
  shape.isFinal = plan.finish === 'final';
  if (parent?.type) showInheritedDefaults(shape, parent);
  else addInstanceMethods(shape.prototype);

  if (plan.interfaces.length) need('interfaces').apply(shape, plan.interfaces);
  each(plan.uses, (traits) => need('traits').mix(shape, traits, plan.base));
  const linked = applyDefinition(newLayer(shape, owner), definition);
  shape.unimplemented = stillAbstract(shape);
  features.checks?.completeClass(shape, plan.finish);
  const type = makeType(shape, linked, plan, addChainMethods);

  const initialiser = lookUp(shape.statics, '__init');
  if (initialiser && initialiser.flags & METHOD) (initialiser.value as Fn).call(type);
  shape.isComplete = true;
  return type;
}
