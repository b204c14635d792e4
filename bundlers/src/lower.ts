// Compiles one file, for every bundler and for Node alike.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { type Lowered, type Source, Unreadable } from './compilers/compiler';
import { compilersOf } from './compilers/find';
import type { PluginOptions } from './options';
import { mayHaveWork } from './quick-look';

export interface Host {
  /** The project's folder, from which the compilers are found. */
  root: string;
  options: PluginOptions;
  warn(message: string): void;
}

/** A linked package, or one that pnpm installed, sees only the dependencies that it declared. */
function canImportUs(path: string): boolean {
  const folder = dirname(resolve(path));
  return existsSync(join(folder, 'node_modules', 'classwright')) || (folder !== dirname(folder) && canImportUs(folder));
}

/** Gives nothing for a file that stays as it is. */
export function lower(source: Source, { root, options, warn }: Host): Lowered | undefined {
  if (!mayHaveWork(source.code, options)) return undefined;
  const reasons: string[] = [];
  for (const compile of compilersOf(root, source.path)) {
    try {
      return compile(source, canImportUs(source.path) ? options : { helpers: 'inline', ...options });
    } catch (problem) {
      if (!(problem instanceof Unreadable)) throw problem;
      reasons.push(problem.message);
    }
  }
  // The host may know syntax that the compilers do not, and it reports a real mistake itself.
  const message = `Classwright left ${source.path} uncompiled, because ${reasons[0]}`;
  if (options.uncompiled === 'error') throw new SyntaxError(message);
  warn(message);
  return undefined;
}

/** For hosts that take and give source maps as comments. */
export function lowerWithInlineMap(source: Source, host: Host): string | undefined {
  const lowered = lower({ ...source, inputMap: true, mapName: encodeURIComponent(basename(source.path)) }, host);
  if (!lowered) return undefined;
  const map = Buffer.from(JSON.stringify(lowered.map)).toString('base64');
  return `${lowered.code}\n//# sourceMappingURL=data:application/json;charset=utf-8;base64,${map}\n`;
}
