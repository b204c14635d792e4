// Builds any class from a plan and a definition.

import { type Bag, type Constructor, each, type Fn, hasDescriptors, hide, relabel } from '../../engine';
import { lookUp } from '../../engine/table';
import { becomeClass } from '../../kernel/class-function';
import { features, label, need } from '../../kernel/features';
import { METHOD, PUBLIC, STATIC } from '../../kernel/flags';
import { startClass } from '../../kernel/prototype';
import type { AddChainMethods, Member, Plan, Shape } from '../../kernel/records';
import { classFor, findMember, findStatic, isErrorProperty, newLayer, ownShape } from '../../kernel/shape';
import { refuse } from '../../refusals/refuse';
import { makeConstructor } from './construct';
import { readDefinition } from './definition';
import { applyDefinition } from './layer';
import refusals from './refusals.json';

function parentShape(given: unknown, owner: string): Shape {
  const base = classFor(given);
  const shape = ownShape(base) || need('foreignBases', owner)(base, owner);
  if (shape.isFinal) refuse(refusals, 'FINAL_CLASS', base);
  return shape;
}

function stillAbstract(shape: Shape): Member[] {
  const left: Member[] = [];
  each(shape.unimplemented, (member) => {
    if ((member.flags & STATIC ? findStatic : findMember)(shape, member.name) === member) left.push(member);
  });
  return left;
}

function hasStatics(shape: Shape | undefined): boolean {
  return !!shape && (shape.statics.names.length > 0 || hasStatics(shape.parent));
}

function finishClass(type: Constructor, shape: Shape): void {
  // MuJS would not let a static replace the label.
  if (!((findStatic(shape, 'name')?.flags || 0) & PUBLIC)) relabel(type, 'name', shape.name || '');
  if (hasStatics(shape)) need('statics', shape.name).expose(shape, type as unknown as Bag, true);
  if (shape.base?.needsNew) features.bases?.inheritSymbolStatics(shape);
  if (!findMember(shape, '__self'))
    hide(shape.prototype, '__self', hasDescriptors ? type : features.statics?.viewOf(shape) || type);
  if (Object.freeze) Object.freeze(type);

  const initialiser = lookUp(shape.statics, '__init');
  if (initialiser && initialiser.flags & METHOD) (initialiser.value as Fn).call(type);
  shape.isComplete = true;
}

export function buildClass(plan: Plan, source: unknown, addChainMethods: AddChainMethods): Constructor {
  const definition = readDefinition(source, 'class', plan.name);
  const owner = label(definition.name);
  const shape = startClass(definition.name, plan.base ? parentShape(plan.base, owner) : undefined, isErrorProperty);
  shape.isFinal = plan.finish === 'final';
  if (plan.interfaces?.length) need('interfaces').apply(shape, plan.interfaces);
  each(plan.uses || [], (traits) => need('traits').mix(shape, traits, plan.base));
  const linked = applyDefinition(newLayer(shape, owner), definition);
  shape.unimplemented = stillAbstract(shape);
  features.checks?.completeClass(shape, plan.finish);

  const type = makeConstructor(shape, linked, plan.finish === 'stage');
  becomeClass(type, shape, addChainMethods);
  finishClass(type, shape);
  return type;
}
