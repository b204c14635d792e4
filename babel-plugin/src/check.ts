// Finds, at build time, what the runtime would reject in one definition or one call.
import type { types as t } from '@babel/core';
import { newTable } from '../../runtime/src/engine/table';
import baseRefusals from '../../runtime/src/features/bases/refusals.json';
import { refuseKeyword } from '../../runtime/src/features/checks/keywords';
import checkRefusals from '../../runtime/src/features/checks/refusals.json';
import { checkKey, checkValue } from '../../runtime/src/features/checks/rules';
import interfaceRefusals from '../../runtime/src/features/interfaces/refusals.json';
import { parseKey } from '../../runtime/src/features/reading/keywords';
import mixingRefusals from '../../runtime/src/features/traits/refusals.json';
import { label } from '../../runtime/src/kernel/features';
import { ABSTRACT, OVERRIDE, WEAK } from '../../runtime/src/kernel/flags';
import type { Declaration, Role } from '../../runtime/src/kernel/records';
import traitRefusals from '../../runtime/src/language/trait-refusals.json';
import { refuse } from '../../runtime/src/refusals/refuse';
import { attempt, type Diagnostic } from './diagnostics';
import { dataOf, functionKind, type Member, type Members, sampleOf, UNKNOWN } from './members';
import type { Entry, Step } from './recognise';

/** The runtime's own tables, so that a definition is refused in the same words at build time. */
const refusals = { ...checkRefusals, ...baseRefusals, ...interfaceRefusals, ...mixingRefusals, ...traitRefusals };

export function roleOf(entry: Entry): Role {
  return entry === 'Trait' ? 'trait' : entry === 'Interface' ? 'interface' : 'class';
}

function rejection(node: t.Node, code: keyof typeof refusals, ...details: unknown[]): Diagnostic | undefined {
  return attempt(node, () => refuse(refusals, code, ...details));
}

/** Whether the value is known, and can be shown in a message as the runtime would show it. */
function isShown(sample: unknown): boolean {
  return sample !== UNKNOWN && typeof sample !== 'function';
}

function isPrimitiveSample(sample: unknown): boolean {
  return isShown(sample) && (sample === null || typeof sample !== 'object');
}

function checkTraitCall(call: t.CallExpression, samples: unknown[], owner: string): Diagnostic | undefined {
  const [first, second] = samples;
  const isNamed = typeof first === 'string';
  if (samples.length > 2) return rejection(call, 'EXTRA_ARGUMENTS', owner, samples.length);
  if (first !== UNKNOWN && !isNamed && (samples.length !== 1 || first === null)) return rejection(call, 'BAD_TRAIT');
  return isNamed && second === null ? rejection(call, 'MISSING_DEFINITION', owner) : undefined;
}

function checkEntryCall(
  call: t.CallExpression,
  entry: Entry,
  samples: unknown[],
  owner: string,
): Diagnostic | undefined {
  const [first, second] = samples;
  const isNamed = typeof first === 'string' || first === UNKNOWN;
  if (!isNamed && typeof first !== 'object') return rejection(call, 'BAD_DEFINITION', entry);
  if (samples.length > (isNamed ? 2 : 1)) return rejection(call, 'EXTRA_ARGUMENTS', owner, samples.length);
  const isMissing =
    samples.length > 1 ? second !== UNKNOWN && (typeof second !== 'object' || !second) : entry === 'Interface';
  return typeof first === 'string' && isMissing ? rejection(call, 'MISSING_DEFINITION', owner) : undefined;
}

function checkExtend(
  call: t.CallExpression,
  { chain, on }: Step,
  samples: unknown[],
  owner: string,
): Diagnostic | undefined {
  const count = samples.length;
  const isTrait = chain.entry === 'Trait';
  if (on === 'type' || on === 'open' || count < 2) return undefined;
  if (isTrait ? count > (chain.hasInterfaces ? 1 : 2) : chain.hasInterfaces && count > 2)
    return rejection(call, 'EXTRA_ARGUMENTS', owner, count);
  const base = samples[count - 2];
  const node = call.arguments[count - 2];
  if (isTrait) return isPrimitiveSample(base) ? rejection(node, 'BAD_TRAIT_BASE', owner, base) : undefined;
  if (!base || !isShown(base) || chain.hasBase) return undefined;
  if (chain.entry === 'Interface') return rejection(node, 'NOT_AN_INTERFACE', owner, base);
  return isPrimitiveSample(base) ? rejection(node, 'BAD_BASE', owner, base) : undefined;
}

/** Checks the shape of a call, as far as literal arguments show it. */
export function checkCall(call: t.CallExpression, step: Step, name: string | undefined): Diagnostic | undefined {
  const samples = call.arguments.map(sampleOf);
  const { entry, hasBase, hasTraits } = step.chain;
  const owner = label(name);
  if (step.step === 'extend') return checkExtend(call, step, samples, owner);
  if (step.step === 'call') {
    if (step.on === 'stage') return hasTraits && !hasBase ? rejection(call, 'NO_BASE') : undefined;
    if (name !== undefined && step.chain.name !== undefined) samples[0] = step.chain.name;
    return entry === 'Trait' ? checkTraitCall(call, samples, owner) : checkEntryCall(call, entry, samples, owner);
  }
  // Any other literal asks `implement` for no methods, which is accepted.
  const at = step.step === 'use' ? samples.findIndex(isShown) : samples.indexOf(null);
  if (at < 0) return undefined;
  const node = call.arguments[at];
  return step.step === 'use'
    ? rejection(node, 'NOT_A_TRAIT', samples[at])
    : rejection(node, 'NOT_AN_INTERFACE', 'implement', samples[at]);
}

function isAbstract(member: Member): boolean {
  const data = dataOf(member);
  return !!(member.flags & ABSTRACT) && !!data && (!(member.flags & OVERRIDE) || Array.isArray(sampleOf(data)));
}

function checkAbstractness(
  call: t.CallExpression,
  step: Step,
  members: Member[],
  owner: string,
): Diagnostic | undefined {
  const { entry, hasBase, hasInterfaces, hasTraits } = step.chain;
  if (roleOf(entry) !== 'class' || step.on === 'open') return undefined;
  const inherits = hasBase || hasInterfaces || hasTraits || (step.step === 'extend' && call.arguments.length > 1);
  if (entry === 'AbstractClass') {
    return inherits || members.some((member) => member.flags & ABSTRACT)
      ? undefined
      : rejection(call.callee, 'NOTHING_ABSTRACT', owner);
  }
  const concrete = new Set(members.filter((member) => !isAbstract(member)).map((member) => member.name));
  const left = members.findLast(
    (member) => isAbstract(member) && !concrete.has(member.name) && !(inherits && member.flags & WEAK),
  );
  return left && rejection(left.nodes[0].key, 'ABSTRACT_LEFT', owner, left.name);
}

/** Parses each member's key into its name and flags, and checks the definition. */
export function checkDefinition(
  call: t.CallExpression,
  step: Step,
  { members, obstacle }: Members,
  name: string | undefined,
): Diagnostic[] {
  const role = roleOf(step.chain.entry);
  const owner = label(name);
  const seen = newTable<Declaration>();
  const problems: Diagnostic[] = [];
  for (const member of members) {
    if (member.key === '__name') continue;
    const problem = attempt(member.nodes[0].key, () => {
      const key = parseKey(member.key, owner, refuseKeyword);
      member.name = key.name;
      member.flags = key.flags;
      const data = dataOf(member);
      const value = data && sampleOf(data);
      const declaration = { name: member.name, flags: member.flags | functionKind(member), value };
      checkKey(declaration, role, owner, seen);
      // A spread or a repeated key may replace the value.
      if (value !== UNKNOWN && !obstacle) checkValue(declaration, role, owner);
    });
    if (problem) problems.push(problem);
  }
  const abstractness = problems.length || obstacle ? undefined : checkAbstractness(call, step, members, owner);
  return abstractness ? [abstractness] : problems;
}
