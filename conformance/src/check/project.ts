import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, sep } from 'node:path';
import { unique } from '../collections';
import { type ClassSettings, isTypeScript, type Source } from '../lanes/compilers/compiler';
import type { RequestKind } from '../lanes/program';
import { resolveFile } from '../lanes/resolve';
import { Toolchain } from '../lanes/toolchain';
import { memoize } from '../memoize';
import { packageRoot } from '../paths';
import { isSource, readSource } from './files';
import { classSettings, type Tsconfig, Tsconfigs } from './tsconfig';

const classDeclaration = /^[ \t]*(?:export\s+)?(?:default\s+)?(?:(abstract)\s+)?class\s+([\w$]+)/gm;

/** The user's files, with the compilers and the configuration around them. */
export class Project {
  readonly toolchain: Toolchain;
  readonly read: (path: string) => Source = memoize(readSource);
  /** The files that the user's build would compile. Packages are run as they are, as in a real build. */
  private readonly own: Set<string>;
  private readonly importers = { import: new Map<string, Set<string>>(), require: new Map<string, Set<string>>() };
  private readonly tsconfigs: Tsconfigs;

  constructor(readonly files: string[]) {
    this.toolchain = new Toolchain(unique([process.cwd(), ...files.map(dirname)]));
    this.own = new Set(files);
    this.tsconfigs = new Tsconfigs(this.toolchain.find('typescript') ? this.toolchain.major('typescript') : 5);
  }

  isOwn(path: string): boolean {
    return this.own.has(path);
  }

  resolve(specifier: string, kind: RequestKind, importer: string): string | undefined {
    if (isBuiltin(specifier)) return specifier;
    const folder = dirname(importer);
    const isPath = /^[.#]/.test(specifier) || isAbsolute(specifier);
    const aliases = this.isOwn(importer) ? (this.tsconfigFor(importer)?.aliasesOf(specifier) ?? []) : [];
    const aliased = aliases.map((path) => resolveFile(path, kind, folder)).find((path) => path !== undefined);
    // Our plugins' output needs our helpers, even where this command runs through npx.
    const ours = /^classwright($|\/)/.test(specifier) ? resolveFile(specifier, kind, packageRoot) : undefined;
    const found = aliased ?? resolveFile(specifier, kind, folder) ?? ours;
    if (!found) return undefined;

    this.importers[kind].set(found, (this.importers[kind].get(found) ?? new Set<string>()).add(importer));
    if (this.isOwn(importer) && isSource(found)) {
      const isInstalled = found.includes(`${sep}node_modules${sep}`);
      if (isTypeScript(found) || ((isPath || aliased) && !isInstalled)) this.own.add(found);
    }
    return found;
  }

  /** The file, and all that were seen to import it, directly or not, nearest first. */
  dependentsOf(path: string, kinds: RequestKind[] = ['import', 'require']): Set<string> {
    const found = new Set([path]);
    for (const file of found) {
      for (const kind of kinds) for (const importer of this.importers[kind].get(file) ?? []) found.add(importer);
    }
    return found;
  }

  /** A file that no tsconfig includes is built with the project that imports it. */
  readonly tsconfigFor = memoize((path: string): Tsconfig | undefined => {
    if (!isTypeScript(path)) return this.tsconfigs.forJavaScript(path);
    for (const file of this.dependentsOf(path)) {
      const config = this.tsconfigs.including(file);
      if (config) return config;
    }
    return this.tsconfigs.nearest(path);
  });

  settingsFor(path: string): ClassSettings {
    const config = this.tsconfigFor(path);
    return config ? classSettings(config, path) : {};
  }

  /** Whether TypeScript forbids `new` on the class of this name, which `file` declares or passes on. */
  isAbstract(className: string, file: string): boolean {
    const declares = (path: string): boolean => isTypeScript(path) && this.classesIn(path).has(className);
    const home = declares(file)
      ? file
      : [...this.own].find((path) => declares(path) && this.dependentsOf(path).has(file));
    return home !== undefined && this.classesIn(home).get(className) === 'abstract';
  }

  /** By name, the keyword before `class` if it is `abstract`. */
  private readonly classesIn = memoize((path: string): Map<string, string | undefined> => {
    try {
      const declarations = this.read(path).text.matchAll(classDeclaration);
      return new Map([...declarations].map(([, keyword, name]) => [name, keyword]));
    } catch {
      // It was set aside.
      return new Map();
    }
  });

  /** The nearest folder that passes `test`, from a file up to the root of the project. */
  findFolder(test: (folder: string) => boolean, from = this.files[0]): string | undefined {
    for (let folder = dirname(from); ; folder = dirname(folder)) {
      if (test(folder)) return folder;
      const isRoot = existsSync(join(folder, 'package.json')) && !folder.startsWith(process.cwd() + sep);
      if (isRoot || folder === dirname(folder)) return undefined;
    }
  }
}
