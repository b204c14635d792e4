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
  isObject,
  relabel,
} from '../engine';
import { SHAPE, STAGE } from '../engine/keys';
import { lookUp } from '../engine/table';
import { label, reject } from '../reject';
import { makeConstructor } from './construct';
import { readDefinition } from './definition';
import { factoryFor } from './factory-base';
import { METHOD, PUBLIC, STATIC } from './flags';
import { foreignShape, inheritSymbolStatics } from './foreign-base';
import { applyDefinition, applyInterfaces } from './layer';
import { mixTraits } from './mix';
import type { Member, Plan, Shape } from './model';
import { showInheritedDefaults } from './prototype-defaults';
import { isA, isInterface, isTrait } from './reflection';
import { findMember, findStatic, newLayer, newShape, shapeOf, unwrap } from './shape';
import { addChainMethods } from './stages';
import { classBehind, exposeStatics, fieldAccessor, staticViewOf } from './static-view';

function instanceIsA(this: unknown, type: unknown): boolean {
  return isA(type, this);
}

function instanceToString(this: unknown): string {
  return `#<${shapeOf(unwrap(this))?.name || 'anonymous'}>`;
}

function parentShape(given: unknown, owner: string): Shape | undefined {
  if (!given) return undefined;
  if (!isObject(given) || isInterface(given) || isTrait(given)) reject('BAD_BASE', owner, given);
  let base = (hasOwn(given, STAGE) ? (given[STAGE] as Fn)() : classBehind(given)) as Bag;
  if (isFunction(base) && !isObject(base.prototype))
    base = (factoryFor(base) || reject('BAD_BASE', owner, base)) as unknown as Bag;
  const shape = isFunction(base) && hasOwn(base, SHAPE) ? (shapeOf(base) as Shape) : foreignShape(base);
  if (shape.isFinal) reject('FINAL_CLASS', base);
  return shape;
}

/** Gives the first class of a hierarchy what every instance has, unless its base already means something by it. */
function addInstanceMethods(prototype: Bag): void {
  if (!('isA' in prototype)) hide(prototype, 'isA', instanceIsA);
  if (!('isInstanceOf' in prototype)) hide(prototype, 'isInstanceOf', instanceIsA);
  if (prototype.toString === Object.prototype.toString || !prototype.toString)
    hide(prototype, 'toString', instanceToString);
}

function checkAbstractness(shape: Shape, plan: Plan): void {
  const left: Member[] = [];
  each(shape.unimplemented, (member) => {
    if ((member.flags & STATIC ? findStatic : findMember)(shape, member.name) === member) left.push(member);
  });
  shape.unimplemented = left;
  if (plan.finish === 'abstract') {
    if (!left.length) reject('NOTHING_ABSTRACT', label(shape.name));
  } else if (left.length && plan.finish !== 'stage')
    reject('ABSTRACT_LEFT', label(shape.name), left[left.length - 1].name);
}

function addClassMethods(type: Constructor, shape: Shape): void {
  const isAbstract = shape.unimplemented.length > 0;
  hide(type, SHAPE, shape);
  addChainMethods(type);
  hide(type, '$', fieldAccessor(shape, true));
  hide(type, 'isAbstract', () => isAbstract);
  hide(type, 'toString', () => shape.name || (isAbstract ? '(AbstractClass)' : '(Class)'));
  hide(type, 'asPrototype', () => {
    const prototype = create(shape.prototype);
    shape.init.call(prototype);
    return prototype;
  });
}

export function buildClass(plan: Plan, source: unknown): Constructor {
  const definition = readDefinition(source, 'class', plan.name);
  const owner = label(definition.name);
  const parent = parentShape(plan.base, owner);
  const shape = newShape(definition.name, parent, parent ? parent.prototype : Object.prototype);
  const prototype = shape.prototype;
  shape.isFinal = plan.finish === 'final';
  if (parent?.type) showInheritedDefaults(shape, parent);
  else addInstanceMethods(prototype);

  applyInterfaces(shape, plan.interfaces);
  each(plan.uses, (traits) => mixTraits(shape, traits, plan.base));
  const linked = applyDefinition(newLayer(shape, owner), definition);
  checkAbstractness(shape, plan);

  const type = makeConstructor(shape, linked, plan.finish === 'stage');
  shape.type = type;
  type.prototype = prototype;
  // MuJS would not let a static replace the label.
  if (!((findStatic(shape, 'name')?.flags || 0) & PUBLIC)) relabel(type, 'name', definition.name || '');
  addClassMethods(type, shape);
  exposeStatics(shape, type as unknown as Bag, true);
  if (shape.base?.needsNew)
    inheritSymbolStatics(type, shape.base, !findMember(shape, '__construct') && !findStatic(shape, '__baseArgs'));
  hide(prototype, SHAPE, shape);
  hide(prototype, 'constructor', type);
  if (!findMember(shape, '__self')) hide(prototype, '__self', hasDescriptors ? type : staticViewOf(shape));
  if (Object.freeze) Object.freeze(type);

  const initialiser = lookUp(shape.statics, '__init');
  if (initialiser && initialiser.flags & METHOD) (initialiser.value as Fn).call(type);
  shape.isComplete = true;
  return type;
}
