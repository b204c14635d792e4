import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unique } from '../collections';
import { memoize } from '../memoize';
import { messageOf } from '../usage-error';
import { versionProblem } from './versions';

/** A lane needs packages that are not installed. */
export class MissingPackages extends Error {
  constructor(
    readonly packages: string[],
    message = `npm install --save-dev ${packages.join(' ')}`,
  ) {
    super(message);
  }
}

/** A package is installed, but cannot be used in this version, or as it is set up. */
export class UnusablePackage extends MissingPackages {
  constructor(problem: string) {
    super([], problem);
  }
}

/** The folder, and those above it. */
export function ancestorsOf(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...ancestorsOf(dirname(folder))];
}

/** The compilers that a project has installed. We bring none of our own. */
export class Toolchain {
  /** @param folders where to look for `node_modules`, each with its ancestors */
  constructor(private readonly folders: string[]) {}

  /** The folder of an installed package. */
  readonly find = memoize((name: string): string | undefined =>
    unique(this.folders.flatMap(ancestorsOf))
      .map((folder) => join(folder, 'node_modules', name))
      .find((candidate) => existsSync(join(candidate, 'package.json'))),
  );

  /** Throws unless each is installed, in a version that we can use. */
  require(...names: string[]): void {
    const missing = names.filter((name) => !this.find(name));
    if (missing.length > 0) throw new MissingPackages(missing);
    const problem = names.map((name) => this.versionProblem(name)).find(Boolean);
    if (problem) throw new UnusablePackage(problem);
  }

  versionProblem(name: string): string | undefined {
    const babelMajor = this.find('@babel/core') ? this.major('@babel/core') : undefined;
    return versionProblem(name, this.manifest(name).version, babelMajor);
  }

  readonly manifest = memoize((name: string): { version: string; bin?: Record<string, string> } => {
    const folder = this.find(name);
    if (!folder) throw new MissingPackages([name]);
    return { version: '0.0.0', ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) };
  });

  major(name: string): number {
    return Number.parseInt(this.manifest(name).version, 10);
  }

  async load<Exports>(name: string): Promise<Exports> {
    this.require(name);
    try {
      return await loadPackage(name, this.find(name) as string);
    } catch (error) {
      const cause = messageOf(error).split('\n')[0];
      throw new UnusablePackage(
        `${name} ${this.manifest(name).version} does not load on Node ${process.versions.node}: ${cause}. Install it again, in a version for this Node.`,
      );
    }
  }
}

async function loadPackage<Exports>(name: string, folder: string): Promise<Exports> {
  const require = createRequire(join(folder, 'package.json'));
  const entry = require.resolve(name);
  try {
    return require(entry);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_REQUIRE_ESM' && code !== 'ERR_REQUIRE_ASYNC_MODULE') throw error;
    return import(pathToFileURL(entry).href);
  }
}
