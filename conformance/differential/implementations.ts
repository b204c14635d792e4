import { transformSync as transformWithBabel } from '@babel/core';
import { transformSync as transformWithSwc } from '@swc/core';

/** One way to run a program. */
export interface Implementation {
  /** The package that stands for `classwright`. */
  library: string;
  /** Absent where the program runs as written. */
  compile?: (source: string) => string;
}

const swcCache = `${__dirname}/../../node_modules/.cache/swc`;

function babel(source: string): string {
  const options = { babelrc: false, configFile: false, compact: true, highlightCode: false } as const;
  const plugins = [require.resolve('classwright/babel')];
  return transformWithBabel(source, { ...options, sourceType: 'script', plugins })?.code ?? '';
}

function swc(source: string): string {
  const plugins: [string, object][] = [[require.resolve('classwright/swc'), {}]];
  const jsc = { target: 'esnext', experimental: { plugins, cacheRoot: swcCache } } as const;
  return transformWithSwc(source, { swcrc: false, configFile: false, isModule: false, jsc }).code;
}

export const implementations = {
  raw: { library: 'classwright' },
  babel: { library: 'classwright', compile: babel },
  swc: { library: 'classwright', compile: swc },
  easejs: { library: 'easejs' },
} satisfies Record<string, Implementation>;

export type ImplementationName = keyof typeof implementations;
