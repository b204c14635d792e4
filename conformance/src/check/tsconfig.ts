import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { createFilesMatcher, createPathsMatcher, parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig';
import { type ClassSettings, isTypeScript } from '../lanes/compilers/compiler';
import { memoize } from '../memoize';
import { messageOf, UsageError } from '../usage-error';
import { readConfigFile } from './config-file';
import { shown } from './files';

export interface Tsconfig {
  path: string;
  options: NonNullable<TsConfigJsonResolved['compilerOptions']>;
  /** In lower case: the one that is written, or else the one that TypeScript assumes. */
  target: string;
  references: string[];
  includes(file: string): boolean;
  /** The files that `paths` and `baseUrl` give for an import. */
  aliasesOf(specifier: string): string[];
}

/**
 * get-tsconfig reads only UTF-8, and passes over syntax errors. It looks in its cache before it reads a file, those
 * behind `extends` included, so this cache hands it what our own reader makes of each.
 */
class DecodingCache extends Map<string, string> {
  /** get-tsconfig replaces the message of whatever a read throws. */
  refusal: unknown;

  override get(key: string): string | undefined {
    const path = /^readFileSync:(.*):utf-?8$/s.exec(key)?.[1];
    try {
      return path === undefined ? super.get(key) : JSON.stringify(readConfigFile(path));
    } catch (error) {
      this.refusal = error;
      throw error;
    }
  }
}

function readTsconfig(path: string, defaultTarget: string): Tsconfig {
  const cache = new DecodingCache();
  try {
    const found = { path, config: parseTsconfig(path, cache) };
    const options = found.config.compilerOptions ?? {};
    const [matchFile, matchPaths] = [createFilesMatcher(found), createPathsMatcher(found)];
    return {
      path,
      options,
      target: options.target?.toLowerCase() ?? defaultTarget,
      references: (found.config.references ?? [])
        .map((reference) => resolve(dirname(path), reference.path))
        .map((to) => (statSync(to, { throwIfNoEntry: false })?.isDirectory() ? join(to, 'tsconfig.json') : to))
        // A published or partly checked out project may lack those of its tests and its neighbours.
        .filter((to) => existsSync(to)),
      includes: (file) => matchFile(file) !== undefined,
      aliasesOf: (specifier) => matchPaths?.(specifier) ?? [],
    };
  } catch (error) {
    if (cache.refusal) throw cache.refusal;
    const absent = /^File '(.*)' not found/.exec(messageOf(error))?.[1];
    throw new UsageError(
      absent === undefined
        ? `${shown(path)} cannot be read as a tsconfig: ${messageOf(error)}`
        : `${shown(path)} extends "${absent}", which is not there. Install the project's packages, or correct "extends".`,
    );
  }
}

/** Finds the tsconfig that a file is built with, as TypeScript's language service does. */
export class Tsconfigs {
  /** @param typescriptMajor that of the project, which decides the default target */
  constructor(private readonly typescriptMajor: number) {}

  /** The nearest that includes the file, itself or through its references. */
  including(file: string): Tsconfig | undefined {
    for (const config of this.above(file)) {
      const found = this.search(config, file, new Set());
      if (found) return found;
    }
    return undefined;
  }

  nearest(file: string): Tsconfig | undefined {
    return this.above(file).next().value;
  }

  /** JavaScript is seldom included, yet uses the `paths` of the nearest. Those further up do not concern it. */
  forJavaScript(file: string): Tsconfig | undefined {
    const nearest = this.nearest(file);
    return nearest && (this.search(nearest, file, new Set()) ?? nearest);
  }

  private *above(file: string): Generator<Tsconfig, undefined> {
    for (let folder = dirname(file); ; folder = dirname(folder)) {
      const path = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)).find(existsSync);
      if (path) yield this.read(path);
      // A repository is not built by what lies around it.
      if (folder === dirname(folder) || existsSync(join(folder, '.git'))) return;
    }
  }

  private search(config: Tsconfig, file: string, visited: Set<Tsconfig>): Tsconfig | undefined {
    if (visited.has(config)) return undefined;
    visited.add(config);
    // A file that a referenced project includes is built by that project, even if this one includes it too.
    for (const path of config.references) {
      const found = this.search(this.read(path), file, visited);
      if (found) return found;
    }
    return config.includes(file) ? config : undefined;
  }

  private readonly read = memoize((path: string) => readTsconfig(path, this.typescriptMajor < 6 ? 'es5' : 'es2025'));
}

/** JavaScript that TypeScript only checks, or never sees, runs as it is written. */
export function governs({ options, path }: Tsconfig, file: string): boolean {
  const emits = !options.noEmit && !options.emitDeclarationOnly && basename(path) !== 'jsconfig.json';
  return isTypeScript(file) || (options.allowJs === true && emits);
}

export function hasNativeClasses({ target }: Tsconfig): boolean {
  return target !== 'es3' && target !== 'es5';
}

export function classSettings(config: Tsconfig, file: string): ClassSettings {
  const { options, target } = config;
  const hasNativeFields = target === 'esnext' || Number(target.slice('es'.length)) >= 2022;
  return {
    ...(options.jsx?.startsWith('react-jsx') && { jsx: 'react-jsx', jsxImportSource: options.jsxImportSource }),
    experimentalDecorators: options.experimentalDecorators,
    useDefineForClassFields: governs(config, file) ? (options.useDefineForClassFields ?? hasNativeFields) : undefined,
  };
}
