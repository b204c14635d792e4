import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, sep } from 'node:path';
import { createPathsMatcher, getTsconfig } from 'get-tsconfig';
import { unique } from '../collections';
import { type ClassSettings, isTypeScript, type Source } from '../lanes/compilers/compiler';
import type { RequestKind } from '../lanes/program';
import { resolveFile } from '../lanes/resolve';
import { Toolchain } from '../lanes/toolchain';
import { memoize } from '../memoize';
import { packageRoot } from '../paths';
import { messageOf, UsageError } from '../usage-error';
import { isSource, readSource, shown } from './files';

/** The user's files, with the compilers and the configuration around them. */
export class Project {
  readonly toolchain: Toolchain;
  readonly read: (path: string) => Source = memoize(readSource);
  /** The files that the user's build would compile. Packages are run as they are, as in a real build. */
  private readonly own: Set<string>;
  private readonly tsconfigCache = new Map<string, unknown>();

  constructor(readonly files: string[]) {
    this.toolchain = new Toolchain(unique([process.cwd(), ...files.map(dirname)]));
    this.own = new Set(files);
  }

  isOwn(path: string): boolean {
    return this.own.has(path);
  }

  resolve(specifier: string, kind: RequestKind, importer: string): string | undefined {
    if (isBuiltin(specifier)) return specifier;
    const folder = dirname(importer);
    const isPath = /^[.#]/.test(specifier) || isAbsolute(specifier);
    const aliases = this.isOwn(importer) ? (this.tsconfig(folder).aliasesOf?.(specifier) ?? []) : [];
    const aliased = aliases.map((path) => resolveFile(path, kind, folder)).find((path) => path !== undefined);
    // Our plugins' output needs our helpers, even where this command runs through npx.
    const ours = /^classwright($|\/)/.test(specifier) ? resolveFile(specifier, kind, packageRoot) : undefined;
    const found = aliased ?? resolveFile(specifier, kind, folder) ?? ours;

    if (found && this.isOwn(importer) && isSource(found)) {
      const isInstalled = found.includes(`${sep}node_modules${sep}`);
      if (isTypeScript(found) || ((isPath || aliased) && !isInstalled)) this.own.add(found);
    }
    return found;
  }

  settingsFor(path: string): ClassSettings {
    return this.tsconfig(dirname(path)).settings;
  }

  /** The nearest folder that passes `test`, from the first file up to the root of the project. */
  findFolder(test: (folder: string) => boolean): string | undefined {
    for (let folder = dirname(this.files[0]); ; folder = dirname(folder)) {
      if (test(folder)) return folder;
      const isRoot = existsSync(join(folder, 'package.json')) && !folder.startsWith(process.cwd() + sep);
      if (isRoot || folder === dirname(folder)) return undefined;
    }
  }

  private readonly tsconfig = memoize((folder: string) => {
    try {
      const found =
        getTsconfig(folder, 'tsconfig.json', this.tsconfigCache) ??
        getTsconfig(folder, 'jsconfig.json', this.tsconfigCache);
      const { useDefineForClassFields, experimentalDecorators } = found?.config.compilerOptions ?? {};
      return {
        aliasesOf: found && createPathsMatcher(found),
        settings: { useDefineForClassFields, experimentalDecorators },
      };
    } catch (error) {
      throw new UsageError(`The tsconfig.json for ${shown(folder) || '.'} cannot be read: ${messageOf(error)}`);
    }
  });
}
