// Reads the probes that are written out one by one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Probe } from './probe';

function readProbes(file: string): Probe[] {
  const probes: Probe[] = [];
  let excuse: string | undefined;
  for (const line of readFileSync(join(__dirname, file), 'utf8').split(/\r?\n/)) {
    if (line.startsWith('# ')) excuse = line.slice(2);
    else if (line && !line.startsWith('//')) probes.push({ body: line, excuse });
  }
  return probes;
}

export const programProbes: Probe[] = ['idioms.txt', 'bases.txt', 'differences.txt'].flatMap(readProbes);
