// Runs each contender's code in a process of its own, and gives its figures.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { packageRoot } from '../src/paths';

export type Figures = Record<string, number>;

/** One line of the report. */
export interface Row {
  work: string;
  measured: string;
  /** What a ratio is of. */
  of?: string;
  target: string;
  isMet: boolean | undefined;
}

export interface Section {
  title: string;
  rows: Row[];
  /** A table with the figures behind the rows. Its first line is the heading. */
  details?: string[][];
}

export const scratch: string = mkdtempSync(join(tmpdir(), 'classwright-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
symlinkSync(join(packageRoot, 'node_modules'), join(scratch, 'node_modules'), 'junction');

const worker = join(scratch, 'worker.mjs');
buildSync({ entryPoints: [join(__dirname, 'worker.ts')], format: 'esm', outfile: worker });

/**
 * `code` is a CommonJS module. Its `timed` export holds functions that prepare a workload and return it, to be timed in
 * nanoseconds a run. Its `counted` export holds functions that give a figure themselves.
 */
export function runContender(code: string): Figures {
  const file = join(scratch, 'contender.cjs');
  writeFileSync(file, code);
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', worker, file], { encoding: 'utf8', cwd: scratch }));
}

export function median(values: number[]): number {
  return [...values].sort((left, right) => left - right)[Math.floor(values.length / 2)];
}

/** Runs the contenders in turn, several times over, and keeps the lowest of each figure: noise only ever adds. */
export function compare<Name extends string>(
  contenders: Record<Name, string>,
  rounds = Number(process.env.ROUNDS ?? 7),
): Record<Name, Figures> {
  const entries = Object.entries<string>(contenders);
  const runs = Array.from({ length: rounds }, () => entries.map(([, code]) => runContender(code)));
  const lowest = entries.map(([name], at) => {
    const figures = Object.keys(runs[0][at]).map((key) => [key, Math.min(...runs.map((run) => run[at][key]))]);
    return [name, Object.fromEntries(figures)];
  });
  return Object.fromEntries(lowest);
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio >= 100 ? 0 : ratio >= 10 ? 1 : 2)}x`;
}

export function figure(value: number): string {
  return value >= 100 ? Math.round(value).toLocaleString('en') : value.toFixed(1);
}

function summary(ratios: number[]): string {
  const [low, high] = [Math.min(...ratios), Math.max(...ratios)];
  if (ratios.length === 1) return times(low);
  return `${times(low)} to ${times(high)}${ratios.length > 3 ? `, median ${times(median(ratios))}` : ''}`;
}

/** A target is met only if every one of the ratios meets it. */
export function atMost(work: string, ratios: number[], limit: number, of: string): Row {
  return {
    work,
    measured: summary(ratios),
    of,
    target: `at most ${limit}x ${of}`,
    isMet: Math.max(...ratios) <= limit,
  };
}

export function atLeast(work: string, ratios: number[], limit: number, of: string): Row {
  return {
    work,
    measured: summary(ratios),
    of,
    target: `at least ${limit}x ${of}`,
    isMet: Math.min(...ratios) >= limit,
  };
}

/** A table of workloads by contender. */
export function detailsOf(heading: string, results: Record<string, Figures>, scale = 1): string[][] {
  const names = Object.keys(results);
  const rows = Object.keys(results[names[0]]).map((key) => [
    key,
    ...names.map((name) => (key in results[name] ? figure(results[name][key] / scale) : '')),
  ]);
  return [[heading, ...names], ...rows];
}
