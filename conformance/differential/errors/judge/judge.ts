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

  const isNewName = ({ key }: Property): boolean =>
    isError && key === 'name' && !off.members.some((old) => old.key === key);
  const differing = (these: Property[], those: Property[]): Property[] =>
    these.filter((each) => !those.some((other) => JSON.stringify(other) === JSON.stringify(each)));
  const lists = {
    statics: [off.statics, on.statics],
    members: [off.members, on.members.filter((member) => !isNewName(member))],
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

function judgeConstruction(calls: Builds<Construction>, context: Omit<Case, 'before' | 'after'>): Verdict {
  const [native, before, after] = [calls.native, calls.off, calls.on].map(instanceIn);
  const fromNative = native && after && judgeInstance({ ...context, native, before: native, after });
  let verdict = new Verdict();
  if (before && after) verdict = judgeInstance({ ...context, native, before, after });
  else if (fromNative) verdict = fromNative;
  else {
    const [old, now] = [calls.off, calls.on].map(({ outcome }) =>
      'thrown' in outcome ? `throws ${outcome.thrown}` : 'works',
    );
    // The engine may have refused a write that the repair makes needless. No working code depends on that.
    if (old === 'throws TypeError' && now === 'works') return verdict;
    verdict.mustStay('outcome', old, now);
  }

  const isBroken = native && (!before || compilerBroke(before, native, context.types));
  if (!isBroken || calls.on.effects !== calls.native.effects) {
    verdict.mustStay('effects', calls.off.effects, calls.on.effects);
  }
  if (!isBroken || !fromNative || !before) return verdict;

  // What follows from undoing the compiler's damage is no harm, where it is just what the source does uncompiled.
  const excused = new Verdict();
  for (const repair of verdict.repairs) excused.repairs.add(repair);
  for (const harm of verdict.harms) {
    const isLoss = harm.aspect === 'real error' || harm.before === 'its class';
    if (isLoss || harm.aspect === 'effects' || fromNative.harms.some(({ aspect }) => aspect === harm.aspect)) {
      excused.harms.push(harm);
    } else if (harm.aspect === 'name' || harm.aspect === 'message' || harm.aspect === 'cause') {
      excused.repairs.add(harm.aspect);
    }
  }
  return excused;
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
