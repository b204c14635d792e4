// Runs the user's files as they are written. A file that cannot be run is set aside, and the others are still checked.
import { basename } from 'node:path';
import { unique } from '../collections';
import { UsageError } from '../usage-error';
import { shown } from './files';
import type { CheckLane } from './lanes';
import type { Findings, Request } from './probe';
import type { Project } from './project';
import type { LaneRun, Runner } from './runner';

type Trouble = Exclude<LaneRun, { stage: 'ran' }>;
type Fault = Exclude<Trouble, { stage: 'not-installed' }>;

export interface SetAside {
  path: string;
  /** It names the file at fault, which may be one that this file imports. */
  problem: string;
}

export interface Discovery {
  /** The reference lane. */
  lane: CheckLane;
  /** For the files that ran. */
  request: Request;
  /** Two runs, which show what is random. */
  runs: [Findings, Findings];
  setAside: SetAside[];
}

export function noLaneCanRun(runs: LaneRun[]): UsageError {
  const troubles = runs.filter((run): run is Trouble => run.stage !== 'ran');
  const failed = troubles.find(({ stage }) => stage !== 'not-installed');
  if (failed) return new UsageError(failed.problem);
  const commands = unique(troubles.map(({ problem }) => `  ${problem}`));
  return new UsageError(
    `No lane can run: the compilers are your own, and none that is installed will do. Use one of:\n${commands.join('\n')}`,
  );
}

/** Two runs of the first lane that can build the files, or else the trouble of each that was tried. */
async function runTwice(runner: Runner, candidates: CheckLane[], request: Request) {
  const troubles: Trouble[] = [];
  for (const lane of candidates) {
    const both = await Promise.all([runner.run(lane, request, false), runner.run(lane, request, false)]);
    // Two at once can clash, over a port for example. Then nothing is known to be random.
    const [first, second = first] = both.flatMap((run) => (run.stage === 'ran' ? [run.findings] : []));
    if (first) return { lane, runs: [first, second] as Discovery['runs'] };
    const trouble = both[0] as Trouble;
    if (trouble.stage === 'not-loaded') return { troubles: [trouble] };
    troubles.push(trouble);
  }
  return { troubles };
}

/** Files that import each other in a circle often load only from the entry that their author uses. */
function entriesFirst(paths: string[]): string[] {
  const entries = paths.filter((path) => /^(index|main|mod)\.\w+$/.test(basename(path)));
  const depth = (path: string): number => path.split(/[\\/]/).length;
  return unique([...entries.sort((left, right) => depth(left) - depth(right)), ...paths]);
}

/** A `require` may never run. So where the entry that led to the trouble is known, only `import` is followed. */
function spoiledBy({ path, entry }: Fault, project: Project): Set<string> {
  if (path === undefined) return new Set();
  if (entry === undefined) return project.dependentsOf(path);
  return new Set([path, entry].flatMap((file) => [...project.dependentsOf(file, ['import'])]));
}

export async function discover(
  project: Project,
  runner: Runner,
  candidates: CheckLane[],
  asked: Request,
): Promise<Discovery> {
  const setAside: SetAside[] = [];
  let { paths } = asked;
  while (paths.length > 0) {
    const request = { ...asked, paths };
    const { lane, runs, troubles } = await runTwice(runner, candidates, request);
    if (runs) return { lane, request, runs, setAside };

    const trouble = troubles.find((each) => each.stage !== 'not-installed');
    const reordered = entriesFirst(paths);
    if (trouble?.entry !== undefined && reordered.some((path, index) => path !== paths[index])) {
      paths = reordered;
      continue;
    }
    const spoiled = trouble ? spoiledBy(trouble, project) : new Set();
    if (!trouble || !paths.some((path) => spoiled.has(path))) throw noLaneCanRun(troubles);
    setAside.push(...paths.filter((path) => spoiled.has(path)).map((path) => ({ path, problem: trouble.problem })));
    paths = paths.filter((path) => !spoiled.has(path));
  }
  throw nothingRan(setAside);
}

export function nothingRan(setAside: SetAside[]): UsageError {
  const [first, ...others] = unique(setAside.map(({ problem }) => problem));
  const rest = setAside.filter(({ problem }) => problem !== first).map(({ path }) => shown(path));
  const more = others.length > 0 ? `\nOther files could not be run either, such as ${rest[0]}.` : '';
  return new UsageError(first + more);
}
