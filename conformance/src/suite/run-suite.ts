import { type ChildProcess, fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { SuiteLane } from './lanes';
import type { Cell } from './run-fixtures';

export interface Job {
  folder: string;
  names: string[];
  lanes: SuiteLane[];
}

/** Enough to keep the compilers' threads busy and to pay for starting an engine. */
const fixturesPerJob = 12;
/** Each worker loads and warms up the compilers for itself, so more would gain little. */
const workerLimit = 4;

/** Realms die young, and with V8's default too many of them live to be collected the slow way. */
const youngGeneration = '--max-semi-space-size=64';

function ask(worker: ChildProcess, job: Job): Promise<Cell[]> {
  return new Promise((resolve, reject) => {
    const died = (): void => reject(new Error(`A worker died while it ran ${job.names.join(', ')}`));
    worker.once('exit', died);
    worker.once('message', (cells: Cell[]) => {
      worker.off('exit', died);
      resolve(cells);
    });
    worker.send(job);
  });
}

/** Runs the fixtures on every core. The cells come back in the order of `names`, then of `lanes`. */
export async function runSuite({ folder, names, lanes }: Job, onProgress?: (done: number) => void): Promise<Cell[]> {
  const jobCount = Math.ceil(names.length / fixturesPerJob);
  const results: Cell[][] = [];
  let nextJob = 0;
  let done = 0;

  async function work(): Promise<void> {
    const worker = fork(join(__dirname, 'worker.ts'), {
      execArgv: [youngGeneration, '--require', require.resolve('tsx/cjs')],
    });
    try {
      while (nextJob < jobCount) {
        const index = nextJob++;
        const share = names.slice(index * fixturesPerJob, (index + 1) * fixturesPerJob);
        results[index] = await ask(worker, { folder, names: share, lanes });
        done += share.length;
        onProgress?.(done);
      }
    } finally {
      if (worker.connected) worker.disconnect();
    }
  }

  await Promise.all(Array.from({ length: Math.min(availableParallelism(), workerLimit, jobCount) }, work));
  return results.flat();
}
