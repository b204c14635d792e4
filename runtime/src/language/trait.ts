import { type Bag, type Constructor, each, type Fn, hasOwn, hide, isFunction, isObject } from '../engine';
import { STAGE, TRAIT } from '../engine/keys';
import { label, reject } from '../reject';
import type { Entry } from './class';
import { readDefinition } from './definition';
import { ABSTRACT, ACCESS, METHOD, PRIVATE } from './flags';
import { asInterfaces } from './implemented';
import type { Mixin } from './model';
import { isInterface, isTrait, supportInstanceOf } from './reflection';
import { shapeOf } from './shape';
import { classBehind } from './static-view';
import { definitionFrom } from './trait-from';

function traitFor(mixin: Mixin): Fn {
  const name = mixin.definition.name || '(Trait)';
  const trait = function (...args: unknown[]) {
    if (!mixin.takesArguments || mixin.args)
      reject('NOT_INSTANTIABLE', name, mixin.args ? 'a trait that has its arguments' : 'a trait');
    return traitFor({
      definition: mixin.definition,
      base: mixin.base,
      interfaces: mixin.interfaces,
      takesArguments: true,
      args,
    });
  };
  hide(trait, TRAIT, mixin);
  hide(trait, 'toString', () => name);
  supportInstanceOf(trait);
  return trait;
}

function buildTrait(name: string | undefined, interfaces: unknown[], args: unknown[]): Fn {
  if (args.length > (interfaces.length ? 1 : 2)) reject('EXTRA_ARGUMENTS', label(name), args.length);
  const definition = readDefinition(args[args.length - 1], 'trait', name);
  let base = args.length > 1 ? args[0] : undefined;
  if (args.length > 1 && (!isObject(base) || isTrait(base) || isInterface(base) || shapeOf(base)?.isFinal)) {
    reject('BAD_TRAIT_BASE', label(definition.name), base);
  }
  if (base && hasOwn(base, STAGE)) base = ((base as Bag)[STAGE] as Fn)();
  else base = base && !isFunction(base) ? { prototype: base } : classBehind(base);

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

function traitEntry(): Entry {
  const entry = function (first: unknown, second: unknown) {
    const count = arguments.length;
    const isNamed = typeof first === 'string';
    const definition = isNamed ? second : first;
    const isMissing = definition === undefined || definition === null;
    if (count > 2) reject('EXTRA_ARGUMENTS', label(isNamed ? first : undefined), count);
    if (!isNamed && (count !== 1 || isMissing)) reject('BAD_TRAIT');
    if (!isNamed) return buildTrait(undefined, [], [first]);
    if (count > 1 && isMissing) reject('MISSING_DEFINITION', label(first));
    return count > 1 ? buildTrait(first, [], [second]) : addTraitStage({}, first);
  } as Entry;
  entry.from = (source) =>
    traitFor({ definition: definitionFrom(source), base: undefined, interfaces: [], takesArguments: false });
  entry.isTrait = isTrait;
  entry.isParameterTrait = (value) => !!mixinOf(value)?.takesArguments && !mixinOf(value)?.args;
  entry.isArgumentTrait = (value) => !!mixinOf(value)?.args;
  return addTraitStage(entry);
}

export const Trait: Entry = /* @__PURE__ */ traitEntry();
