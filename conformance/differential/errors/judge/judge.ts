// Compares a build with the plugin to the same build without it. The source as written tells which way is native.
import type { ClassObservation, Construction, Instance, Observation, Property } from '../observe/observation';
import type { Facts } from './facts';
import { judgeInstance } from './instance';
import { type Builds, type Case, type Difference, type Repair, sourceNames, Verdict } from './verdict';

/** What the plugin did to one class when it was defined, or in one shape of call. */
export interface Finding {
  id: string;
  call: string;
  harms: Difference[];
  repairs: Repair[];
}

type Context = Pick<Case, 'types' | 'facts'>;

export const instanceIn = (construction?: Construction): Instance | undefined =>
  construction && !('thrown' in construction.outcome) ? construction.outcome : undefined;

function judgeDefinition(types: Builds<ClassObservation>): Verdict {
  const { native, off, on } = types;
  const verdict = new Verdict();
  const isError = off.constructions.length > 0;
  // `exports.NotFound = class` is anonymous to the engine. A name that a minifier made up is nobody's choice.
  const [sourceName] = sourceNames(types, 0);
  if (isError && on.name !== off.name && on.name === sourceName) verdict.repairs.add('name');
  else if (off.name === native.name) verdict.mustStay('name of the class', off.name, on.name);
  if (on.parent !== native.parent) verdict.mustStay('parent', off.parent, on.parent);
  verdict.mustStay('length of the class', off.length, on.length);
  verdict.mustStay('being an error class', isError, on.constructions.length > 0);

  // Loose Babel leaves out `constructor` where the parent's prototype is frozen.
  const isAllowed = ({ key }: Property): boolean =>
    isError && (key === 'name' || key === 'constructor') && !off.members.some((old) => old.key === key);
  const differing = (these: Property[], those: Property[]): Property[] =>
    these.filter((each) => !those.some((other) => JSON.stringify(other) === JSON.stringify(each)));
  const lists = {
    // The one mark that the repair leaves, hidden: it tells a mixin's class from one that a factory has named.
    statics: [
      off.statics,
      on.statics.filter(({ key, attributes }) => key !== '__errorName' || attributes.includes('enumerable')),
    ],
    members: [off.members, on.members.filter((member) => !isAllowed(member))],
  };
  for (const [aspect, [old, now]] of Object.entries(lists)) {
    verdict.mustStay(aspect, differing(old, now), differing(now, old));
  }
  return verdict;
}

/** Whether the compiler alone, with no plugin, changed something that the repair may bring back. */
function compilerBroke(off: Instance, native: Instance, types: Builds<ClassObservation>): boolean {
  const keys = ['identity', 'instanceOf', 'isReal', 'name', 'message', 'cause'] as const;
  return types.off.name !== types.native.name || keys.some((key) => off[key] !== native[key]);
}

/** For a construction that throws in one build or both. */
function judgeOutcome({ native, off, on }: Builds<Construction>, { types }: Context): Verdict {
  const verdict = new Verdict();
  const [asWritten, old, now] = [native, off, on].map(({ outcome }) =>
    'thrown' in outcome ? `throws ${outcome.thrown}` : 'works',
  );
  // No working code depends on a construction that the compiler broke, or that the engine refused.
  if (now === 'works' && asWritten === 'works') verdict.repairs.add('instanceof');
  if ((now === 'works' && asWritten === 'works') || old === 'throws TypeError') return verdict;
  // A class that assigns what it has made read-only worked only while its errors were another class's.
  const isAtOddsWithItself = types.off.refusesWrites && instanceIn(off)?.identity === 'an ancestor';
  const throwsAsWritten = old !== 'works' && now === asWritten;
  if (!isAtOddsWithItself && !throwsAsWritten) verdict.mustStay('outcome', old, now);
  return verdict;
}

function judgeConstruction(calls: Builds<Construction>, context: Context): Verdict {
  const [native, before, after] = [calls.native, calls.off, calls.on].map(instanceIn);
  if (!before || !after) return judgeOutcome(calls, context);
  const verdict = judgeInstance({ ...context, native, before, after });
  const isBroken = !!native && compilerBroke(before, native, context.types);

  // What follows from undoing the compiler's damage is no harm, where it is just what the source does uncompiled.
  const unlikeNative = isBroken ? judgeInstance({ ...context, native, before: native, after }).harms : [];
  for (const harm of isBroken ? verdict.harms.splice(0) : []) {
    const { aspect } = harm;
    const isLoss = aspect === 'real error' || harm.before === 'its class';
    if (isLoss || unlikeNative.some((other) => other.aspect === aspect)) verdict.harms.push(harm);
    else if (aspect === 'name' || aspect === 'message' || aspect === 'cause') verdict.repairs.add(aspect);
  }

  // A bare field erases from an argument too, once a parent has returned that in place of a new error.
  const sparesArgument = before.identity === 'an argument' && verdict.repairs.has('bare field');
  if (!sparesArgument && !(isBroken && calls.on.effects === calls.native.effects)) {
    verdict.mustStay('effects', calls.off.effects, calls.on.effects);
  }
  return verdict;
}

function judgeClass(id: string, types: Builds<ClassObservation>, facts: Facts): Finding[] {
  const finding = (call: string, { harms, repairs }: Verdict): Finding => ({ id, call, harms, repairs: [...repairs] });
  const findings = [finding('its definition', judgeDefinition(types))];
  types.off.constructions.forEach((off, index) => {
    const [native = off, on] = [types.native.constructions[index], types.on.constructions[index]];
    if (on) findings.push(finding(off.call, judgeConstruction({ native, off, on }, { types, facts })));
  });
  return findings;
}

export function judge({ native, off, on }: Builds<Observation>, facts: Facts): Finding[] {
  if ('failure' in native) throw new Error(`It does not load as written: ${native.failure}`);
  if ('failure' in off) throw new Error(`It does not load even without the plugin: ${off.failure}`);
  const lost = (id: string, after: string): Finding[] => [
    { id, call: 'loading', harms: [{ aspect: 'loading', before: 'it is there', after }], repairs: [] },
  ];
  if ('failure' in on) return lost('everything', on.failure);
  return Object.entries(off.classes).flatMap(([id, type]) =>
    on.classes[id]
      ? judgeClass(id, { native: native.classes[id] ?? type, off: type, on: on.classes[id] }, facts)
      : lost(id, 'it is missing'),
  );
}

/** Adds a harm for each repair that another build of the product makes without harm, and this one does not make. */
export function withLostRepairs(findings: Finding[], others: Finding[]): Finding[] {
  const key = ({ id, call }: Finding): string => `${id}\0${call}`;
  const sound = new Map(others.filter(({ harms }) => !harms.length).map((other) => [key(other), other.repairs]));
  return findings.map((finding) => {
    const lost = (sound.get(key(finding)) ?? []).filter((repair) => !finding.repairs.includes(repair));
    const harms = lost.map((repair) => ({ aspect: `lost repair of ${repair}`, before: 'made', after: 'not made' }));
    return { ...finding, harms: [...finding.harms, ...harms] };
  });
}

export function describeHarm({ id, call }: Finding, { aspect, before, after }: Difference): string {
  const show = (value: unknown): string => (typeof value === 'string' ? value : String(JSON.stringify(value)));
  const line = (value: unknown): string => show(value).replaceAll('\n', '\\n').slice(0, 400);
  return `${id}, with ${call}: ${aspect}\n  without the plugin: ${line(before)}\n  with the plugin:    ${line(after)}`;
}
