import { createRequire } from 'node:module';
import { join } from 'node:path';
import { loadOptions, type TransformOptions, transformSync } from '@babel/core';
import { minify, transform } from '@swc/core';
import { swcCacheRoot } from '../../src/lanes/compilers/swc';
import type { Lane } from '../../src/lanes/lane';
import { memoize } from '../../src/memoize';

/** A built copy of this package, whose plugins and helpers are under test. */
export interface Product {
  folder: string;
  options: Record<string, unknown>;
}

export function resolveIn({ folder }: Pick<Product, 'folder'>, specifier: string): string {
  return createRequire(join(folder, 'package.json')).resolve(specifier);
}

function lane(compiler: string, target: string, minified = false): Lane {
  return { compiler, target, minified };
}

export const plainLanes: Lane[] = [
  lane('babel', 'modern'),
  lane('babel', 'es5'),
  lane('swc', 'modern'),
  lane('swc', 'es5'),
];

export const allLanes: Lane[] = [
  ...plainLanes,
  lane('babel-loose', 'es5'),
  lane('swc', 'modern', true),
  lane('swc', 'es5', true),
];

const babelOptions = memoize(
  ({ compiler, target }: Lane, product?: Product) => {
    const env = { targets: { ie: '11' }, modules: false, loose: compiler === 'babel-loose' };
    return loadOptions({
      babelrc: false,
      configFile: false,
      browserslistConfigFile: false,
      sourceType: 'unambiguous',
      parserOpts: { allowReturnOutsideFunction: true },
      compact: false,
      presets: target === 'es5' ? [[require.resolve('@babel/preset-env'), env]] : [],
      plugins: product ? [[resolveIn(product, 'classwright/babel'), product.options]] : [],
    }) as TransformOptions;
  },
  (...args) => JSON.stringify(args),
);

async function lower(source: string, filename: string, lane: Lane, product?: Product): Promise<string> {
  if (lane.compiler !== 'swc') return transformSync(source, { ...babelOptions(lane, product), filename })?.code ?? '';
  const { code } = await transform(source, {
    filename,
    swcrc: false,
    configFile: false,
    isModule: 'unknown',
    jsc: {
      target: lane.target === 'es5' ? 'es5' : 'es2022',
      parser: { syntax: 'ecmascript' },
      experimental: product && {
        plugins: [[resolveIn(product, 'classwright/swc'), product.options]],
        cacheRoot: swcCacheRoot(),
      },
    },
  });
  return code;
}

/** Builds one file for a lane, with the product's plugin or with none. Imports and exports stay as they are. */
export async function compile(source: string, filename: string, lane: Lane, product?: Product): Promise<string> {
  const code = await lower(source, filename, lane, product);
  return lane.minified ? (await minify(code, { compress: {}, mangle: { toplevel: true } })).code : code;
}
