import * as fs from 'node:fs';
import { ResolverFactory } from 'enhanced-resolve';
import { memoize } from '../memoize';
import type { RequestKind } from './program';

export const sourceExtensions = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];

/** Node and npm accept a package.json that starts with a byte-order mark. */
const readJsonSync = (path: string): unknown => JSON.parse(fs.readFileSync(path, 'utf8').replace(/^\ufeff/, ''));

const resolverFor = memoize((kind: RequestKind) =>
  ResolverFactory.createResolver({
    fileSystem: { ...fs, readJsonSync } as never,
    useSyncFileSystemCalls: true,
    conditionNames: ['node', kind],
    extensions: [...sourceExtensions, '.json'],
    // TypeScript code imports its neighbours by the names that they will have once compiled.
    extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.mjs': ['.mjs', '.mts'], '.cjs': ['.cjs', '.cts'] },
  }),
);

/** Finds a module as a bundler for Node would. */
export const resolveFile: (specifier: string, kind: RequestKind, folder: string) => string | undefined = memoize(
  (specifier: string, kind: RequestKind, folder: string) => {
    try {
      // The resolver marks a "#" that is part of a path with a NUL.
      return (resolverFor(kind).resolveSync({}, folder, specifier) || undefined)?.replaceAll('\0#', '#');
    } catch {
      return undefined;
    }
  },
);
