import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** A lane needs packages that are not installed. */
export class MissingPackages extends Error {
  constructor(readonly packages: string[]) {
    super(`npm install --save-dev ${packages.join(' ')}`);
  }
}

/** The compilers that a project has installed. We bring none of our own. */
export class Toolchain {
  /** @param folders where to look for `node_modules`, each with its ancestors */
  constructor(private readonly folders: string[]) {}

  /** The folder of an installed package. */
  find(name: string): string | undefined {
    for (const start of this.folders) {
      for (let folder = start; ; folder = dirname(folder)) {
        const candidate = join(folder, 'node_modules', name);
        if (existsSync(join(candidate, 'package.json'))) return candidate;
        if (folder === dirname(folder)) break;
      }
    }
    return undefined;
  }

  require(...names: string[]): void {
    const missing = names.filter((name) => !this.find(name));
    if (missing.length > 0) throw new MissingPackages(missing);
  }

  manifest(name: string): { version: string; bin?: Record<string, string> } {
    this.require(name);
    return JSON.parse(readFileSync(join(this.find(name) as string, 'package.json'), 'utf8'));
  }

  major(name: string): number {
    return Number.parseInt(this.manifest(name).version, 10);
  }

  async load<Exports>(name: string): Promise<Exports> {
    this.require(name);
    const require = createRequire(join(this.find(name) as string, 'package.json'));
    const entry = require.resolve(name);
    try {
      return require(entry);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ERR_REQUIRE_ESM' && code !== 'ERR_REQUIRE_ASYNC_MODULE') throw error;
      return import(pathToFileURL(entry).href);
    }
  }
}
