import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { unique } from '../collections';
import { literal, type Program, programKey, realmScript, script } from '../lanes/script';
import { MissingPackages } from '../lanes/toolchain';
import { memoize } from '../memoize';
import { BuildError, Builder } from './build';
import { shown } from './files';
import type { CheckLane } from './lanes';
import type { Answer, Findings, Request } from './probe';
import { runInProcess, type Traced } from './process';
import type { Project } from './project';

/** How far a lane got. `path` is the file at fault, and `entry` the one that led to it, where known. */
export type LaneRun =
  | { stage: 'not-installed'; problem: string; packages: string[] }
  | { stage: 'not-built' | 'not-loaded'; problem: string; path?: string; entry?: string }
  | { stage: 'ran'; findings: Findings };

function notInstalled({ message, packages }: MissingPackages): LaneRun {
  return { stage: 'not-installed', problem: message, packages };
}

function toRun(outcome: Traced<Answer>): LaneRun {
  if ('crash' in outcome) return { stage: 'not-loaded', problem: outcome.crash, path: outcome.path };
  if (!('loadFailure' in outcome.result)) return { stage: 'ran', findings: outcome.result };
  const { path, entry, thrown } = outcome.result.loadFailure;
  return {
    stage: 'not-loaded',
    problem: `${shown(path)} throws when it is loaded: ${thrown.replace(/\nRequire stack:.*/s, '')}`,
    path,
    entry,
  };
}

/** Builds lanes and runs the probe in them. Lanes that build the very same program share one run. */
export class Runner {
  private readonly builder: Builder;
  private readonly whenCoreIsFree = pLimit(availableParallelism());

  constructor(
    private readonly project: Project,
    private readonly timeLimitMs: number,
    onCompiled: () => void,
  ) {
    this.builder = new Builder(project, onCompiled);
  }

  async run(lane: CheckLane, request: Request, withPlugin: boolean): Promise<LaneRun> {
    const absentEngine = lane.runsOn?.missing();
    if (absentEngine) return { stage: 'not-installed', problem: absentEngine, packages: [] };
    try {
      this.project.toolchain.require(...unique(lane.packages));
      const harness = ['host', 'modules', 'probe', ...(request.plans ? [] : ['discover'])].map(realmScript);
      const program = [
        ...harness,
        ...(await this.builder.build(lane, request.paths, withPlugin)),
        script('start.js', `__probe.run(${literal(request)});`),
      ];
      // Each run of discovery is real: two are compared to learn which values are random.
      return toRun(await (request.plans ? this.executeOnce(lane, program) : this.execute(lane, program)));
    } catch (error) {
      if (error instanceof MissingPackages) return notInstalled(error);
      if (error instanceof BuildError) return { stage: 'not-built', problem: error.message, path: error.path };
      throw error;
    }
  }

  private execute({ runsOn }: CheckLane, program: Program): Promise<Traced<Answer>> {
    return this.whenCoreIsFree(async () =>
      runsOn
        ? (await runsOn.run<Answer>([program], this.timeLimitMs))[0]
        : runInProcess<Answer>(program, this.timeLimitMs),
    );
  }

  private readonly executeOnce = memoize(
    (lane: CheckLane, program: Program) => this.execute(lane, program),
    ({ engine }, program) => `${engine} ${programKey(program)}`,
  );
}
