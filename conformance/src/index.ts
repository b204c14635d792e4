import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { CheckOptions, CheckReport } from '../types';
import { validated } from './check/options';
import { packageRoot } from './paths';

const command = join(packageRoot, 'conformance', 'dist', 'cli.cjs');

function toFlags(options: CheckOptions): string[] {
  const {
    args = {},
    lanes = [],
    skip = [],
    engines = [],
    withPlugin,
    strict,
    timeout,
  } = validated(options, 'checkErrors');
  return [
    ...Object.entries(args).map(([name, values]) => `--args=${name}=${JSON.stringify(values)}`),
    ...lanes.map((lane) => `--lane=${lane}`),
    ...skip.map((check) => `--skip=${check}`),
    ...engines.map((engine) => `--engine=${engine}`),
    ...(withPlugin === undefined ? [] : [withPlugin ? '--with-plugin' : '--without-plugin']),
    ...(strict ? ['--strict'] : []),
    ...(timeout === undefined ? [] : [`--timeout=${timeout}`]),
  ];
}

/** Runs the command, so that compilers load outside any test runner's module system, and the data is the same. */
export async function checkErrors(
  files: string | readonly string[],
  { cwd, ...options }: CheckOptions = {},
): Promise<CheckReport> {
  const paths = [files].flat();
  if (paths.length === 0 || paths.some((path) => typeof path !== 'string')) {
    throw new TypeError('checkErrors: give a file, a folder or a glob, or an array of them.');
  }
  if (cwd !== undefined && !existsSync(cwd))
    throw new Error(`checkErrors: "cwd" is ${cwd}, but there is no such folder.`);
  const args = [command, 'check', '--json', ...toFlags(options), '--', ...paths];

  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd, maxBuffer: Number.POSITIVE_INFINITY }, (failure, stdout, stderr) => {
      try {
        const { error, ...report } = JSON.parse(stdout);
        if (error === undefined) resolve(report);
        else reject(new Error(error));
      } catch {
        reject(new Error(`classwright check ended without a report: ${stderr || failure?.message}`));
      }
    });
  });
}
