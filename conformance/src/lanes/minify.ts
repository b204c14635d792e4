import type * as Swc from '@swc/core';
import type * as Esbuild from 'esbuild';
import { memoize } from '../memoize';
import type { Target } from './lane';
import { MissingPackages, type Toolchain } from './toolchain';

export type Minify = (code: string, target: Target) => Promise<string>;

type Terser = Pick<typeof Swc, 'minify'>;

/** The package that minifies: the first of these that is installed, in a version that we can use if there is one. */
export function minifierPackage(toolchain: Toolchain): string | undefined {
  const installed = ['esbuild', '@swc/core', 'terser'].filter((name) => toolchain.find(name));
  return installed.find((name) => !toolchain.versionProblem(name)) ?? installed[0];
}

export function minifier(toolchain: Toolchain): Minify {
  const name = minifierPackage(toolchain);
  const load = memoize(() => (name ? toolchain.load(name) : Promise.reject(new MissingPackages(['esbuild']))));

  // No minifier knows ES3: given a free hand with syntax, each turns `a["catch"]` into `a.catch`.
  return async (code, target) => {
    const rewritesSyntax = target !== 'es3';
    if (name !== 'esbuild') {
      return (await ((await load()) as Terser).minify(code, { compress: rewritesSyntax && {}, mangle: true })).code;
    }
    const result = await ((await load()) as typeof Esbuild).transform(code, {
      minifyIdentifiers: true,
      minifyWhitespace: true,
      minifySyntax: rewritesSyntax,
      target: target === 'modern' ? 'esnext' : 'es5',
      logLevel: 'silent',
    });
    return result.code;
  };
}
