import { type Bag, type Constructor, each, type Fn, hide, isFunction, isObject } from '../engine';
import { TRAIT } from '../engine/keys';
import { asInterfaces } from '../features/interfaces/implemented';
import { readDefinition } from '../features/members/definition';
import memberRefusals from '../features/members/refusals.json';
import { isInterface, isTrait, supportInstanceOf } from '../features/type-tests/type-tests';
import type { Entry } from '../kernel/entry';
import { features, label, type Provided, provide } from '../kernel/features';
import { ABSTRACT, ACCESS, METHOD, PRIVATE } from '../kernel/flags';
import type { Mixin } from '../kernel/records';
import { classFor, shapeOf } from '../kernel/shape';
import { refuse } from '../refusals/refuse';
import { definitionFrom } from './trait-from';
import refusals from './trait-refusals.json';

function traitFor(mixin: Mixin): Fn {
  const name = mixin.definition.name || '(Trait)';
  const trait = function (...args: unknown[]) {
    if (!mixin.takesArguments || mixin.args)
      refuse(memberRefusals, 'NOT_INSTANTIABLE', name, mixin.args ? 'a trait that has its arguments' : 'a trait');
    return traitFor({
      definition: mixin.definition,
      base: mixin.base,
      interfaces: mixin.interfaces,
      takesArguments: true,
      args,
    });
  };
  mixin.features = features;
  hide(trait, TRAIT, mixin);
  hide(trait, 'toString', () => name);
  supportInstanceOf(trait);
  return trait;
}

function buildTrait(name: string | undefined, interfaces: unknown[], args: unknown[]): Fn {
  features.checks?.argumentCount(label(name), args.length, interfaces.length ? 1 : 2);
  const definition = readDefinition(args[args.length - 1], 'trait', name);
  let base = args.length > 1 ? args[0] : undefined;
  if (args.length > 1 && (!isObject(base) || isTrait(base) || isInterface(base) || shapeOf(base)?.isFinal)) {
    refuse(refusals, 'BAD_TRAIT_BASE', label(definition.name), base);
  }
  base = base && (isFunction(base) ? classFor(base) : { prototype: base });

  const mixin: Mixin = { definition, base: base as Constructor | undefined, interfaces, takesArguments: false };
  each(definition.declarations, (member) => {
    if (member.name !== '__mixin' || (member.flags & (METHOD | ABSTRACT)) !== METHOD) return;
    // Being private keeps it off the host, and apart from other traits' own.
    member.flags = (member.flags & ~ACCESS) | PRIVATE;
    mixin.takesArguments = true;
  });
  return traitFor(mixin);
}

function addTraitStage<Stage extends object>(stage: Stage, name?: string): Stage {
  (stage as Bag).extend = (...args: unknown[]) => buildTrait(name, [], args);
  (stage as Bag).implement = (...given: unknown[]) => {
    const interfaces = asInterfaces(given);
    return { extend: (...args: unknown[]) => buildTrait(name, interfaces, args) };
  };
  return stage;
}

function mixinOf(value: unknown): Mixin | undefined {
  return isTrait(value) ? ((value as Bag)[TRAIT] as Mixin) : undefined;
}

export function traitEntry(given: Provided): Entry {
  provide(given);
  const entry = function (first: unknown, second: unknown) {
    const count = arguments.length;
    const isNamed = typeof first === 'string';
    const definition = isNamed ? second : first;
    const isMissing = definition === undefined || definition === null;
    features.checks?.argumentCount(label(isNamed ? first : undefined), count, 2);
    if (!isNamed && (count !== 1 || isMissing)) refuse(refusals, 'BAD_TRAIT');
    if (!isNamed) return buildTrait(undefined, [], [first]);
    if (count > 1 && isMissing) features.checks?.missingDefinition(label(first));
    return count > 1 ? buildTrait(first, [], [second]) : addTraitStage({}, first);
  } as Entry;
  entry.from = (source) =>
    traitFor({ definition: definitionFrom(source), base: undefined, interfaces: [], takesArguments: false });
  entry.isTrait = isTrait;
  entry.isParameterTrait = (value) => !!mixinOf(value)?.takesArguments && !mixinOf(value)?.args;
  entry.isArgumentTrait = (value) => !!mixinOf(value)?.args;
  return addTraitStage(entry);
}
