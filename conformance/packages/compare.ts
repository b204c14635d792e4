// Compares one package with the plugin off and on.
import { join } from 'node:path';
import { type Finding, instanceIn, judge, withLostRepairs } from '../differential/errors/judge/judge';
import { compile, type Product } from '../differential/errors/lanes';
import type { Observation } from '../differential/errors/observe/observation';
import { type Lane, laneName } from '../src/lanes/lane';
import { messageOf } from '../src/usage-error';
import type { Job } from './child/job';
import type { Observer } from './observer';
import { childrenOf, folderOf, type Sources, sourcesOf } from './sources';
import type { Subject } from './subjects';

export interface Comparison {
  observer: Observer;
  lanes: Lane[];
  product: Product;
  /** Another build, whose sound repairs the product must make too. */
  against?: Product;
}

/** A package is `compiled` itself, and `extended`, as published, by compiled classes. */
export type Use = 'compiled' | 'extended';

export interface Result {
  use: Use;
  lane: string;
  findings: Finding[];
  /** How many error classes refuse every argument in this lane even without the plugin. */
  unconstructed: number;
}

export interface PackageReport {
  constructed: string[];
  /** The error classes that threw on every shape of argument. */
  unconstructed: string[];
  results: Result[];
}

/** An empty file, for which the code of the children is substituted. */
const childrenPath = join(__dirname, 'child', 'children.cjs');

function errorClassesOf(observation: Observation): Record<'constructed' | 'unconstructed', string[]> {
  const classes = Object.entries('classes' in observation ? observation.classes : {});
  const ids = (works: boolean): string[] =>
    classes
      .filter(([, { constructions }]) => constructions.length > 0 && constructions.some(instanceIn) === works)
      .map(([id]) => id);
  return { constructed: ids(true), unconstructed: ids(false) };
}

async function withCompiled(job: Job, { files }: Sources, lane: Lane, product?: Product): Promise<Job> {
  const code = { ...job.code };
  for (const [path, text] of Object.entries(files)) code[path] = await compile(text, path, lane, product);
  return { ...job, code, product: product?.folder ?? job.product };
}

async function compareUse(use: Use, job: Job, sources: Sources, comparison: Comparison): Promise<Result[]> {
  const { observer, lanes, product, against } = comparison;
  const key = [job.entries, job.code];
  const native = await observer.cached(key, async () => job);
  const results: Result[] = [];
  for (const lane of lanes) {
    const off = await observer.cached([...key, lane], () => withCompiled(job, sources, lane));
    const findingsOf = async (tested: Product): Promise<Finding[]> => {
      const on: Observation = await withCompiled(job, sources, lane, tested).then(
        (compiled) => observer.observe(compiled),
        (error) => ({ failure: `the build failed: ${messageOf(error)}` }),
      );
      return judge({ native, off, on }, sources.facts);
    };
    const findings = withLostRepairs(await findingsOf(product), against ? await findingsOf(against) : []);
    results.push({ use, lane: laneName(lane), findings, unconstructed: errorClassesOf(off).unconstructed.length });
  }
  return results;
}

export async function comparePackage(subject: Subject, comparison: Comparison): Promise<PackageReport> {
  const folder = folderOf(subject);
  const sources = sourcesOf(subject);
  const entries = [...(subject.entries ?? []).map((entry) => join(folder, entry)), ...Object.keys(sources.files)];
  const job: Job = {
    folder,
    entries,
    code: sources.files,
    hasModules: sources.hasModules,
    product: comparison.product.folder,
  };

  const published = await comparison.observer.cached([job.entries, job.code], async () => job);
  if ('failure' in published) throw new Error(`It does not load as published: ${published.failure}`);
  const { constructed, unconstructed } = errorClassesOf(published);
  if (constructed.length === 0) throw new Error('None of its error classes could be found and constructed.');

  const children = childrenOf(constructed, childrenPath);
  const withChildren = { ...job, entries: [...entries, childrenPath], code: { ...job.code, ...children.files } };
  const facts = { ...sources.facts, ...children.facts };
  return {
    constructed,
    unconstructed,
    results: [
      ...(subject.files ? await compareUse('compiled', job, sources, comparison) : []),
      ...(await compareUse('extended', withChildren, { ...children, facts }, comparison)),
    ],
  };
}
