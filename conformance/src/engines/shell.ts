import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Target } from '../lanes/lane';
import { literal, type Program, realmScript, type Script } from '../lanes/script';
import { memoize } from '../memoize';
import { type Engine, type Outcome, webGlobals } from './engine';

/** An engine with a command line, and a script in realm/drivers that runs programs on it. */
export interface Shell {
  name: string;
  targets: Target[];
  install: string;
  /** The command, up to the driver's path. A part is undefined if it is not installed. */
  command(): (string | undefined)[];
  driver?: string;
  isNode?: boolean;
  /** It cannot make fresh realms, so each program needs a process. */
  hasOneRealm?: boolean;
  takesFilesAsArguments?: boolean;
  /** It can open no file but the driver, which therefore holds their text. */
  cannotReadFiles?: boolean;
}

const allowancePerProgramMs = 500;

async function runBatch<Result>(
  shell: Shell,
  folder: string,
  programs: string[][],
  timeLimitMs: number,
): Promise<Outcome<Result>[]> {
  const driver = join(folder, 'driver.cjs');
  const parts = ['common', shell.driver ?? shell.name].map((name) => realmScript(`drivers/${name}`).code);
  const embedded = shell.cannotReadFiles ? programs.flat() : [];
  const texts = Object.fromEntries(embedded.map((path) => [path, readFileSync(path, 'utf8')]));
  const data = `var programs = ${literal(programs)}, texts = ${literal(texts)}, webGlobals = ${literal(webGlobals)};`;
  writeFileSync(driver, [data, ...parts].join('\n'));

  const [command, ...flags] = shell.command() as string[];
  const args = [...flags, driver, ...(shell.takesFilesAsArguments ? programs[0] : [])];
  const timeout = timeLimitMs + allowancePerProgramMs * (programs.length - 1);
  const { stdout, problem } = await new Promise<{ stdout: string; problem: string }>((resolve) => {
    execFile(command, args, { timeout, killSignal: 'SIGKILL', maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      const said = stderr.trim().slice(0, 500) || 'ended without a result';
      resolve({ stdout, problem: error?.killed ? `did not finish within ${timeLimitMs} ms` : said });
    });
  });

  const reported = new Map<number, Outcome<Result>>();
  for (const [, kind, index, text] of stdout.matchAll(/^@@(result|crash) (\d+) (.*)$/gm)) {
    reported.set(Number(index), kind === 'result' ? { result: JSON.parse(text) } : { crash: text });
  }
  // One program can take its whole batch down, so those that said nothing get another chance, alone.
  const outcomes: Outcome<Result>[] = [];
  for (const [index, program] of programs.entries()) {
    const outcome = reported.get(index) ?? (programs.length === 1 ? { crash: problem } : undefined);
    outcomes.push(outcome ?? (await runBatch<Result>(shell, folder, [program], timeLimitMs))[0]);
  }
  return outcomes;
}

export function shellEngine(shell: Shell): Engine {
  const command = memoize(shell.command);
  return {
    name: shell.name,
    targets: shell.targets,
    isNode: shell.isNode,
    missing: () => (command().includes(undefined) ? shell.install : undefined),
    async run<Result>(programs: Program[], timeLimitMs: number) {
      if (programs.length === 0) return [];
      const folder = mkdtempSync(join(tmpdir(), 'classwright-'));
      const write = memoize(
        ({ hash, code }: Script): string => {
          const path = join(folder, `${hash.slice(0, 12)}.js`);
          writeFileSync(path, code);
          return path;
        },
        ({ hash }) => hash,
      );
      try {
        const files = programs.map((program) => program.map((script) => write(script)));
        const outcomes: Outcome<Result>[] = [];
        for (const batch of shell.hasOneRealm ? files.map((program) => [program]) : [files]) {
          outcomes.push(...(await runBatch<Result>({ ...shell, command }, folder, batch, timeLimitMs)));
        }
        return outcomes;
      } finally {
        rmSync(folder, { recursive: true, force: true });
      }
    },
  };
}
