import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { memoize } from '../memoize';
import { packageRoot } from '../paths';

export interface Script {
  /** What stack traces call it. */
  path: string;
  code: string;
  /** Equal for equal scripts, so that lanes with the same output can share work. */
  hash: string;
}

/** Scripts to run in order in one fresh realm. The last one calls `__host.finish`, at once or later. */
export type Program = Script[];

export function script(path: string, code: string): Script {
  return { path, code, hash: createHash('sha1').update(path).update('\0').update(code).digest('hex') };
}

export function programKey(program: Program): string {
  return program.map(({ hash }) => hash).join();
}

export const scriptFromFile: (path: string) => Script = memoize((path: string) =>
  script(path, readFileSync(path, 'utf8')),
);

export function realmScript(name: string): Script {
  return scriptFromFile(join(packageRoot, 'conformance', 'src', 'realm', `${name}.js`));
}

/** A JSON value as an expression that every engine reads alike. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
