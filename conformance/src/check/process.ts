import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import type { Outcome } from '../engines/engine';
import { type Program, realmScript } from '../lanes/script';
import { shown } from './files';

interface Activity {
  path: string;
  constructing?: string;
}

/** An outcome whose crash may tell which file was running. */
export type Traced<Result> = Outcome<Result> & { path?: string };

const stderrKept = 600;

/** Runs a program in a new Node process. If that hangs or dies, the crash names the file that it was busy with. */
export function runInProcess<Result>(program: Program, timeLimitMs: number): Promise<Traced<Result>> {
  return new Promise((resolve) => {
    const child = spawn(process.execPath, [realmScript('drivers/process').path], {
      stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
      // Reading a file of certificates takes Node longer than all the rest of a lane.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    });
    let activity: Activity | undefined;
    let timer: NodeJS.Timeout | undefined;
    let stderr = '';

    function finish(outcome: Traced<Result>): void {
      clearTimeout(timer);
      child.kill('SIGKILL');
      // A process that the user's module started may hold the pipes open.
      for (const stream of child.stdio) stream?.destroy();
      resolve(outcome);
    }

    function crash(problem: string): void {
      const file = activity ? shown(activity.path) : 'Node';
      finish({
        crash: activity?.constructing ? `${file}: new ${activity.constructing}() ${problem}` : `${file} ${problem}`,
        path: activity?.path,
      });
    }

    function timeOut(): void {
      // This process may have been too busy compiling to read a result that is already there.
      setImmediate(() => crash(`did not finish within the time limit of ${timeLimitMs / 1000} s (see --timeout)`));
    }

    createInterface({ input: child.stdio[3] as Readable }).on('line', (line) => {
      const kind = line.slice(0, line.indexOf(' '));
      const payload = line.slice(kind.length);
      timer ??= setTimeout(timeOut, timeLimitMs);
      if (kind === 'result') finish({ result: JSON.parse(payload) });
      if (kind === 'doing') activity = JSON.parse(payload);
      if (kind === 'idle') crash('never finishes loading: it awaits a promise that nothing will settle');
    });
    child.stderr?.on('data', (text) => {
      stderr = (stderr + text).slice(-stderrKept);
    });
    child.on('error', (error) => crash(`could not be started: ${error.message}`));
    child.on('close', (code, signal) => {
      crash(
        `exited the process ${signal ? `by ${signal}` : `with code ${code}`}${stderr.trim() ? `:\n${stderr.trim()}` : ''}`,
      );
    });
    // If the process dies before it has read its input, the handlers above tell of it.
    child.stdin?.on('error', () => {}).end(JSON.stringify(program));
  });
}
