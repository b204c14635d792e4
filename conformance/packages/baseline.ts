// The number of repairs in each package, which may rise and never fall.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding } from '../differential/errors/judge/judge';

export interface Tally {
  /** The classes in which anything was repaired. */
  classes: number;
  /** Each kind of repair counts once for each class. */
  repairs: number;
}

/** By package, then by use and lane. */
export type Baseline = Record<string, Record<string, Tally>>;

const path = join(__dirname, 'repaired.json');

export function tally(findings: Finding[]): Tally {
  const repaired = findings.filter(({ repairs }) => repairs.length);
  return {
    classes: new Set(repaired.map(({ id }) => id)).size,
    repairs: new Set(repaired.flatMap(({ id, repairs }) => repairs.map((repair) => `${id} ${repair}`))).size,
  };
}

export function shortfall(now: Tally, recorded: Tally | undefined): string | undefined {
  if (!recorded) return 'no number of repairs is recorded: run with --record';
  if (now.classes >= recorded.classes && now.repairs >= recorded.repairs) return undefined;
  return `${now.repairs} repairs in ${now.classes} classes, down from ${recorded.repairs} in ${recorded.classes}`;
}

export function readBaseline(): Baseline {
  return JSON.parse(readFileSync(path, 'utf8'));
}

export function writeBaseline(baseline: Baseline): void {
  const sorted = Object.fromEntries(Object.entries(baseline).sort(([a], [b]) => (a < b ? -1 : 1)));
  const text = JSON.stringify(sorted, null, 2).replace(/\{\s+("classes": \d+,)\s+("repairs": \d+)\s+\}/g, '{ $1 $2 }');
  writeFileSync(path, `${text}\n`);
}
