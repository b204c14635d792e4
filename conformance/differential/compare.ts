import { execute, type Outcome } from './execute';
import type { Program } from './generate/program';
import { type Implementation, implementations } from './implementations';

export interface Disagreement {
  /** The implementation that differs from the raw runtime, or `raw` where that differs from the generator. */
  name: string;
  detail: string;
}

export type Rivals = Record<string, Implementation>;

const LINES_OF_CONTEXT = 4;

function firstDifference(name: string, expected: string[], actual: string[]): string | undefined {
  let index = 0;
  while (index < expected.length && expected[index] === actual[index]) index++;
  if (index === expected.length && index === actual.length) return undefined;
  return [
    ...expected.slice(Math.max(0, index - LINES_OF_CONTEXT), index).map((line) => `  both: ${line}`),
    `  raw: ${expected[index] ?? '(nothing more)'}`,
    `  ${name}: ${actual[index] ?? '(nothing more)'}`,
  ].join('\n');
}

/** All lanes share one runtime, so they would agree on a wrong verdict. The generator knows the right one. */
function wrongVerdict({ valid }: Program, { refusal }: Outcome): string | undefined {
  if (valid === (refusal === undefined)) return undefined;
  return valid ? `  refused a valid program: ${refusal}` : '  accepted an invalid program';
}

function compiledDifference(program: Program, raw: Outcome, { lowered, refusal }: Outcome): string | undefined {
  if (refusal !== raw.refusal) return `  raw: ${raw.refusal}\n  compiled: ${refusal}`;
  // Agreement is worth nothing if a plugin got it by leaving the program alone.
  if (refusal === undefined && lowered < program.lowerable) {
    return `  lowered ${lowered} definitions, but ${program.lowerable} can be`;
  }
  return undefined;
}

/** Runs the programs raw and on each rival, and gives for each program its first disagreement, if it has one. */
export async function compare(programs: Program[], rivals: Rivals): Promise<(Disagreement | undefined)[]> {
  const found = new Map<Program, Disagreement>();
  const note = (program: Program, name: string, detail: string | undefined) => {
    if (detail && !found.has(program)) found.set(program, { name, detail });
  };

  const rawOutcomes = await execute(programs, implementations.raw);
  const cases = programs.map((program, index) => ({ program, raw: rawOutcomes[index] }));
  for (const { program, raw } of cases) note(program, 'raw', wrongVerdict(program, raw));

  for (const [name, implementation] of Object.entries(rivals)) {
    const eligible = cases.filter(({ program }) => program.portable || implementation.library !== 'easejs');
    const outcomes = await execute(
      eligible.map(({ program }) => program),
      implementation,
    );
    eligible.forEach(({ program, raw }, index) => {
      note(program, name, firstDifference(name, raw.trace, outcomes[index].trace));
      if (implementation.compile) note(program, name, compiledDifference(program, raw, outcomes[index]));
    });
  }
  return programs.map((program) => found.get(program));
}
