import fc from 'fast-check';
import { laneName } from '../../src/lanes/lane';
import { type Comparison, compare } from './compare';
import { type Blueprint, blueprints, type Program, showProgram, writeProgram } from './generate/program';
import { describeHarm, type Finding } from './judge/judge';
import { withoutKnownHarms } from './limits';

export interface Search extends Comparison {
  runs: number;
  /** Each program has the next seed, so any of them can be run again by itself. */
  seed: number;
  /** Words in the names of forms to leave out, to look past a fault that is already known. */
  without?: string[];
  /** The search ends once it has this many different failures. */
  maxFailures?: number;
}

export interface Failure {
  seed: number;
  lane: string;
  /** The shrunk program, and one harm that it shows. */
  program: Program;
  harm: string;
}

export interface Report {
  programs: number;
  /** How many of them do not load even without the plugin, and so show nothing. */
  skipped: number;
  repaired: number;
  /** How many show a harm that limits.ts lists. */
  limited: number;
  failures: Failure[];
}

function harmIn(findings: Finding[] = [], aspect?: string): { aspect: string; text: string } | undefined {
  for (const finding of findings) {
    const harm = finding.harms.find((each) => aspect === undefined || each.aspect === aspect);
    if (harm) return { aspect: harm.aspect, text: describeHarm(finding, harm) };
  }
  return undefined;
}

/** Zero is the plainest choice, so a simpler blueprint lacks a class or has one more zero. */
function* simpler(blueprint: Blueprint): Generator<Blueprint> {
  const zeroed = (tape: readonly number[]) => tape.flatMap((number, at) => (number ? [tape.with(at, 0)] : []));
  for (const key of ['classes', 'parents'] as const) {
    const tapes = blueprint[key];
    if (key === 'parents' || tapes.length > 1) {
      yield* tapes.map((_, index) => ({ ...blueprint, [key]: tapes.toSpliced(index, 1) }));
    }
  }
  yield* zeroed(blueprint.head).map((head) => ({ ...blueprint, head }));
  for (const key of ['classes', 'parents'] as const) {
    for (const [index, tape] of blueprint[key].entries()) {
      yield* zeroed(tape).map((plainer) => ({ ...blueprint, [key]: blueprint[key].with(index, plainer) }));
    }
  }
}

async function shrink(blueprint: Blueprint, fails: (candidate: Blueprint) => Promise<unknown>): Promise<Blueprint> {
  for (const candidate of simpler(blueprint)) if (await fails(candidate)) return shrink(candidate, fails);
  return blueprint;
}

async function smallestFailure(blueprint: Blueprint, lane: string, aspect: string, options: Search) {
  const lanes = options.lanes.filter((each) => laneName(each) === lane);
  const harms = new Map<string, string | undefined>();
  const harmOf = async (candidate: Blueprint): Promise<string | undefined> => {
    const program = writeProgram(candidate, options.without);
    const key = showProgram(program);
    if (!harms.has(key))
      harms.set(
        key,
        harmIn(
          withoutKnownHarms((await compare(program, { ...options, lanes })).get(lane) ?? [], program.forms, lane),
          aspect,
        )?.text,
      );
    return harms.get(key);
  };
  const smallest = await shrink(blueprint, harmOf);
  return { lane, program: writeProgram(smallest, options.without), harm: (await harmOf(smallest)) ?? aspect };
}

/** Generates programs, and looks for those that the plugin harms. */
export async function search(options: Search): Promise<Report> {
  const { runs, without, maxFailures = 1 } = options;
  const report: Report = { programs: 0, skipped: 0, repaired: 0, limited: 0, failures: [] };
  for (let seed = options.seed; report.programs < runs && report.failures.length < maxFailures; seed++) {
    const [blueprint] = fc.sample(blueprints, { seed, numRuns: 1 });
    const program = writeProgram(blueprint, without);
    const all = [...(await compare(program, options))];
    const lanes = all.map(([lane, findings]) => [lane, withoutKnownHarms(findings, program.forms, lane)] as const);
    report.programs++;
    if (lanes.length === 0) report.skipped++;
    if (lanes.some(([, findings]) => findings.some(({ repairs }) => repairs.length))) report.repaired++;

    const [lane, findings] = lanes.find(([, each]) => harmIn(each)) ?? [];
    const harm = harmIn(findings);
    if (!harm && all.some(([, each]) => harmIn(each))) report.limited++;
    if (!lane || !harm) continue;
    const failure = { seed, ...(await smallestFailure(blueprint, lane, harm.aspect, options)) };
    const isKnown = report.failures.some((known) => showProgram(known.program) === showProgram(failure.program));
    if (!isKnown) report.failures.push(failure);
  }
  return report;
}

export function describeFailure({ seed, lane, program, harm }: Failure): string {
  return `Harm in ${lane} (--seed ${seed} --runs 1)\n${harm}\n${showProgram(program)}`;
}
