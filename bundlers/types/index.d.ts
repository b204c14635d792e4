// Plugins are typed by their shape, so that these declarations need no bundler's.
import type babelPlugin = require('../../babel-plugin/types/index.js');

/** A regular expression for a file's absolute path, or a glob, which starts from the working directory. */
type Pattern = string | RegExp;

export interface Options extends babelPlugin.Options {
  /** The files to compile. The default is all. To reach into `node_modules`, a pattern must name it or the package. */
  include?: Pattern | readonly Pattern[];
  /** The files to leave alone, besides `node_modules`. `[]`, or a pattern that names `node_modules`, replaces that. */
  exclude?: Pattern | readonly Pattern[];
}

/** For `plugins` in the configuration of Vite or Vitest. */
export function vite(options?: Options): { name: string }[];
/** For `plugins` in Rollup's configuration. Put it first. */
export function rollup(options?: Options): { name: string }[];
/** For `plugins` in the configuration of Rolldown or tsdown. */
export function rolldown(options?: Options): { name: string }[];
/** For `plugins` in webpack's configuration. */
export function webpack(options?: Options): { apply(compiler: unknown): void };
/** For `plugins` in Rspack's configuration. */
export function rspack(options?: Options): { apply(compiler: unknown): void };
/** For `plugins` in esbuild's options. Put it last. */
export function esbuild(options?: Options): { name: string; setup(build: unknown): void };
