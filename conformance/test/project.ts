import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageRoot } from '../src/paths';
import { scratchFolder } from './scratch';

export const allCompilers = [
  '@babel/core',
  '@babel/preset-env',
  '@babel/preset-typescript',
  '@swc/core',
  'typescript',
  'esbuild',
];

/** A user's project that has these files, and of the checkout's packages only these. */
export function userProject(files: Record<string, string | Buffer>, packages = ['esbuild']): string {
  const folder = scratchFolder({ 'package.json': '{}', ...files });
  for (const name of packages) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(packageRoot, 'node_modules', name), link, 'junction');
  }
  return folder;
}

export function classwright(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  const command = [join(packageRoot, 'conformance', 'dist', 'cli.cjs'), ...args];
  const options = {
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
    maxBuffer: 2 ** 28,
  };
  return new Promise<{ exitCode: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, command, options, (error, stdout, stderr) =>
      resolve({ exitCode: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** An error class that is right in every lane, with no help. */
export function correctError(
  name: string,
  { parent = 'Error', parameters = 'message, options', superArguments = parameters, body = '' } = {},
): string {
  return `class ${name} extends ${parent} {
    constructor(${parameters}) {
      super(${superArguments});
      Object.setPrototypeOf(this, new.target.prototype);
      Object.defineProperty(this, 'name', { value: '${name}', writable: true, configurable: true });
      ${body}
      Error.captureStackTrace?.(this, new.target);
    }
  }\n`;
}
