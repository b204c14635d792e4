// Starts a real mongod on the loopback address, with its data in a folder that goes when it stops.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { locate } from '../../../conformance/src/engines/locate';

export const mongodPath: string | undefined = locate('mongod');
export const GET_MONGOD = 'bash .ci/install-mongod';

export interface Mongod {
  port: number;
  url: string;
  /** Kills it, with no chance to write anything out. */
  kill(): Promise<void>;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function startMongod(extraArguments: string[] = [], chosenPort?: number): Promise<Mongod> {
  if (!mongodPath) throw new Error(`There is no mongod. To get one, run: ${GET_MONGOD}`);
  const port = chosenPort ?? (await freePort());
  const folder = mkdtempSync(join(tmpdir(), 'classwright-mongod-'));
  const child = spawn(mongodPath, [
    ...['--dbpath', folder, '--port', String(port), '--bind_ip', '127.0.0.1', '--nounixsocket'],
    ...['--setParameter', 'diagnosticDataCollectionEnabled=false', '--wiredTigerCacheSizeGB', '0.25'],
    ...extraArguments,
  ]);
  const cleanUp = (): void => {
    child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  process.once('exit', cleanUp);
  const exited = once(child, 'exit');

  await new Promise<void>((resolve, reject) => {
    let log = '';
    const fail = (): void => reject(new Error(`mongod did not start:\n${log}`));
    const timer = setTimeout(fail, 60_000).unref();
    exited.then(fail, reject);
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        log = log.slice(-2000) + text;
        if (!log.includes('Waiting for connections')) return;
        clearTimeout(timer);
        resolve();
      });
    }
  });

  return {
    port,
    url: `mongodb://127.0.0.1:${port}`,
    async kill() {
      child.kill('SIGKILL');
      await exited;
      process.off('exit', cleanUp);
      cleanUp();
    },
  };
}
