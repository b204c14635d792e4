import fc from 'fast-check';
import { compare, type Disagreement, type Rivals } from './compare';
import { toFile } from './execute';
import { blueprints } from './generate/blueprint';
import { type Program, writeProgram } from './generate/program';

export interface Search {
  runs: number;
  seed: number;
  rivals: Rivals;
  /** Words in the names of forms to leave out, to look past a fault that is already known. */
  without?: string[];
  /** The search ends once it has shrunk this many failures. */
  maxFailures?: number;
  onProgress?: (programs: number) => void;
}

export interface Failure extends Disagreement {
  /** The shrunk program. */
  program: Program;
  /** The options that make the command find it again in its first batch. */
  replay: string;
}

export interface Report {
  programs: number;
  /** How many of them keep to what ease.js can run. */
  portable: number;
  forms: Set<string>;
  failures: Failure[];
}

/** Each batch has the next seed, so any batch of a long run can be run again by itself. */
const BATCH_SIZE = 50;

async function shrink(seed: number, index: number, rivals: Rivals, without?: string[]): Promise<Failure> {
  // Most steps of shrinking change a number that the program does not depend on.
  const known = new Map<string, Disagreement | undefined>();
  const replay = `--seed ${seed} --runs ${index + 1}`;
  let smallest: Failure | undefined;
  const agrees = fc.asyncProperty(blueprints, async (blueprint) => {
    const program = writeProgram(blueprint, without);
    const key = program.portable + program.source;
    if (!known.has(key)) known.set(key, (await compare([program], rivals))[0]);
    const disagreement = known.get(key);
    if (disagreement) smallest = { ...disagreement, program, replay };
    return !disagreement;
  });
  await fc.check(agrees, { seed, path: String(index), numRuns: 1 });
  if (!smallest)
    throw new Error(`A program disagrees in its batch but not alone, so state leaks between programs: ${replay}`);
  return smallest;
}

/** Generates programs, and looks for one on which a rival disagrees with the raw runtime. */
export async function search({ runs, seed, rivals, without, maxFailures = 1, onProgress }: Search): Promise<Report> {
  const report: Report = { programs: 0, portable: 0, forms: new Set(), failures: [] };
  for (let batchSeed = seed; report.programs < runs && report.failures.length < maxFailures; batchSeed++) {
    const numRuns = Math.min(BATCH_SIZE, runs - report.programs);
    const programs = fc
      .sample(blueprints, { seed: batchSeed, numRuns })
      .map((blueprint) => writeProgram(blueprint, without));
    for (const [index, disagreement] of (await compare(programs, rivals)).entries()) {
      if (!disagreement || report.failures.length === maxFailures) continue;
      const suspects = Object.entries(rivals).filter(([name]) => name === disagreement.name);
      report.failures.push(await shrink(batchSeed, index, Object.fromEntries(suspects), without));
    }
    for (const program of programs) {
      report.programs++;
      if (program.portable) report.portable++;
      for (const form of program.forms) report.forms.add(form);
    }
    onProgress?.(report.programs);
  }
  return report;
}

export function describeFailure({ name, detail, program, replay }: Failure): string {
  return `${name} disagrees (${replay}):\n${detail}\nForms: ${[...program.forms].join('; ')}\n\n${toFile([program])}`;
}
