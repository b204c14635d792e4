// A process that loads one build of one package. The job comes on standard input, and since a package may print
// anything, the observation goes to the file that the first argument names.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { types } from 'node:util';
import type { Constructor } from '../../differential/errors/observe/calls';
import { isBuiltIn, isErrorClass } from '../../differential/errors/observe/lineage';
import type { Observation } from '../../differential/errors/observe/observation';
import { observeClasses } from '../../differential/errors/observe/observe';
import { attempt, isObject } from '../../differential/errors/observe/render';
import type { Job } from './job';
import { goOffline } from './offline';
import { substitute } from './substitute';

const EXPORT_DEPTH = 3;

const job: Job = JSON.parse(readFileSync(0, 'utf8'));
const found = new Map<Constructor, string>();
const ran = new Set<string>();

const placeOf = (path: string): string => (path.startsWith(job.folder) ? relative(job.folder, path) : basename(path));

function note(type: Constructor, id: string): void {
  if (!found.has(type)) found.set(type, id);
}

function searchExports(value: unknown, id: string, depth: number): void {
  if (!isObject(value) || isBuiltIn(value)) return;
  if (typeof value === 'function' && isErrorClass(value as Constructor)) note(value as Constructor, id);
  if (depth === EXPORT_DEPTH) return;
  for (const key of Object.keys(value).sort()) {
    const member = attempt(() => Reflect.get(value, key));
    searchExports(member, `${id}${depth ? '.' : '#'}${key}`, depth + 1);
  }
}

async function observe(): Promise<Observation> {
  Object.assign(globalThis, {
    __classAt: (wanted: string) => [...found].find(([, id]) => id === wanted)?.[0],
    __declared(path: string, classes: Record<string, Constructor>): void {
      ran.add(path);
      for (const [name, type] of Object.entries(classes)) note(type, `${placeOf(path)}#${name}`);
    },
  });
  const attempts = goOffline();
  substitute(job);
  for (const path of job.entries) searchExports(await import(pathToFileURL(path).href), placeOf(path), 0);
  const unused = Object.keys(job.code).find((path) => !ran.has(path));
  if (unused) return { failure: `${unused} did not run the code that was compiled for it` };

  // Some errors note the time.
  Date.now = () => 0;
  const classes = observeClasses(found, { isReal: types.isNativeError });
  return attempts.length ? { failure: `it tried ${attempts.join(', ')}` } : { classes };
}

observe()
  .catch((error): Observation => ({ failure: String(error?.stack ?? error) }))
  .then((observation) => {
    writeFileSync(process.argv[2], JSON.stringify(observation));
    process.exit();
  });
