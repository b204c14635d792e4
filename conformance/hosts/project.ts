// A host's project, installed in a temporary folder with the packed tarball.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';

/** Nothing published since is installed, which pins what the hosts' own exact versions do not. Move it when they move. */
const PINNED_AT = '2026-12-21T00:00:00Z';
const TIME_LIMIT_MS = 10 * 60_000;
const SERVER_START_LIMIT_MS = 60_000;

const env = {
  ...process.env,
  CI: 'true',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  FORCE_COLOR: '0',
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
};

/** Resolves to what the command printed on its standard output. A failure's message holds both of its outputs. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, timeout: TIME_LIMIT_MS, maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(new Error(stripVTControlCharacters(`${error.message}\n${stdout}`)));
      else resolve(stdout);
    });
  });
}

/** Runs `npm pack` in `source`, and gives the tarball's path. */
export async function pack(source: string, destination: string): Promise<string> {
  const output = await run(source, 'npm', 'pack', '--pack-destination', destination);
  return join(destination, output.trim().split('\n').at(-1) ?? '');
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export class Project {
  constructor(readonly folder: string) {}

  /** Copies the host's files, with the shared application as its src/, and installs its dependencies. */
  async install(host: string, tarball: string): Promise<void> {
    this.add(host, '.');
    this.add('app', 'src');
    copyFileSync(tarball, this.path('classwright.tgz'));
    await run(this.folder, 'npm', 'install', `--before=${PINNED_AT}`);
  }

  /** Copies a folder of conformance/hosts into the project. */
  add(folder: string, destination: string): void {
    cpSync(join(__dirname, folder), this.path(destination), { recursive: true });
  }

  path(file: string): string {
    return join(this.folder, file);
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  edit(file: string, from: string, to: string): void {
    const text = this.read(file);
    if (!text.includes(from)) throw new Error(`${file} does not contain ${from}`);
    writeFileSync(this.path(file), text.replace(from, to));
  }

  script(name: string, ...args: string[]): Promise<string> {
    return run(this.folder, 'npm', 'run', '--silent', name, '--', ...args);
  }

  /** Runs a script that serves on loopback, at the port given to it by `--port`, until `visit` is done. */
  async serve<Result>(script: string[], visit: (url: string) => Promise<Result>): Promise<Result> {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}/`;
    const [name, ...args] = script;
    // In a process group of its own, so that the server can be stopped along with npm.
    const server = spawn('npm', ['run', '--silent', name, '--', ...args, '--port', String(port)], {
      cwd: this.folder,
      env,
      detached: true,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    const exited = once(server, 'exit');
    try {
      const deadline = Date.now() + SERVER_START_LIMIT_MS;
      while (!(await fetch(url).catch(() => undefined))) {
        if (server.exitCode !== null || Date.now() > deadline) throw new Error(`npm run ${name} did not serve ${url}`);
        await sleep(200);
      }
      return await visit(url);
    } finally {
      if (server.pid && server.exitCode === null) process.kill(-server.pid);
      await exited;
    }
  }
}
