// Observes jobs in child processes, and keeps on disk what cannot change with the product.
import { spawn } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import type { Observation } from '../differential/errors/observe/observation';
import { packageRoot } from '../src/paths';
import type { Job } from './child/job';

const TIME_LIMIT_MS = 120_000;

const hashOf = (parts: unknown[]): string => createHash('sha1').update(JSON.stringify(parts)).digest('hex');

export class Observer {
  private readonly main: string;
  /** Covers all that an observation depends on, besides its own sources: packages, compilers, Node and the child. */
  private readonly setting: string;

  constructor(private readonly folder: string) {
    mkdirSync(folder, { recursive: true });
    this.main = join(folder, 'main.cjs');
    const bundle = (name: string, format: 'cjs' | 'esm', outfile: string) =>
      buildSync({ entryPoints: [join(__dirname, 'child', name)], bundle: true, platform: 'node', format, outfile });
    bundle('main.ts', 'cjs', this.main);
    bundle('hooks.ts', 'esm', join(folder, 'hooks.mjs'));
    const inputs = [
      this.main,
      join(__dirname, 'package-lock.json'),
      join(packageRoot, 'package-lock.json'),
      require.resolve('../differential/errors/lanes'),
    ];
    this.setting = hashOf([process.version, ...inputs.map((path) => readFileSync(path, 'utf8'))]);
  }

  async observe(job: Job): Promise<Observation> {
    const output = join(this.folder, `${randomUUID()}.json`);
    const child = spawn(process.execPath, [this.main, output], {
      stdio: ['pipe', 'ignore', 'pipe'],
      timeout: TIME_LIMIT_MS,
      killSignal: 'SIGKILL',
    });
    let said = '';
    child.stderr.on('data', (text) => {
      said += text;
    });
    // A child that dies early is reported below, by its missing output.
    child.stdin.on('error', () => {}).end(JSON.stringify(job));
    const [code, signal] = await once(child, 'close');
    if (!existsSync(output)) return { failure: `the process ended with ${signal ?? code}: ${said.slice(-1000)}` };
    const text = readFileSync(output, 'utf8');
    rmSync(output);
    return JSON.parse(text);
  }

  async cached(key: unknown[], makeJob: () => Promise<Job>): Promise<Observation> {
    const path = join(this.folder, `${hashOf([this.setting, ...key])}.json`);
    if (existsSync(path)) return JSON.parse(readFileSync(path, 'utf8'));
    const observation = await this.observe(await makeJob());
    if ('classes' in observation) {
      const draft = `${path}.${randomUUID()}`;
      writeFileSync(draft, JSON.stringify(observation));
      renameSync(draft, path);
    }
    return observation;
  }
}
