import childProcess from 'node:child_process';
import dgram from 'node:dgram';
import dns from 'node:dns';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';

const lookups = (owner: object): string[] =>
  Object.getOwnPropertyNames(owner).filter((key) => /^(lookup|resolve|reverse)/.test(key));

/**
 * Makes this process refuse to connect, listen, look up a name or start another process. Returns the list of attempts,
 * which tells of those that a package caught and kept quiet about.
 */
export function goOffline(): string[] {
  const attempts: string[] = [];
  const doors: [string, object, string[]][] = [
    ['net.Socket', net.Socket.prototype, ['connect']],
    ['net.Server', net.Server.prototype, ['listen']],
    ['dgram.Socket', dgram.Socket.prototype, ['bind', 'connect', 'send']],
    ...[dns, dns.promises, dns.Resolver.prototype, dns.promises.Resolver.prototype].map(
      (owner): [string, object, string[]] => ['dns', owner, lookups(owner)],
    ),
    ['child_process', childProcess, ['spawn', 'spawnSync', 'exec', 'execSync', 'execFile', 'execFileSync', 'fork']],
    ['globalThis', globalThis, ['fetch']],
  ];
  for (const [label, owner, keys] of doors) {
    for (const key of keys) {
      Reflect.set(owner, key, () => {
        attempts.push(`${label}.${key}`);
        throw new Error(`${label}.${key} is not allowed while packages are compared`);
      });
    }
  }
  syncBuiltinESMExports();
  return attempts;
}
