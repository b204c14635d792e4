import { join } from 'node:path';
import { transformSync as babel } from '@babel/core';
import { transformSync as swc } from '@swc/core';
import { scratch } from './harness';

export type Target = 'modern' | 'es5';

const options = { uncompiled: 'error' };

export function withBabel(code: string, target: Target, usePlugin: boolean | object = true): string {
  const presets =
    target === 'es5' ? [[require.resolve('@babel/preset-env'), { targets: 'ie 11', modules: false }]] : [];
  const plugins = usePlugin ? [[require.resolve('classwright/babel'), { ...options, ...Object(usePlugin) }]] : [];
  return (
    babel(code, { babelrc: false, configFile: false, sourceType: 'unambiguous', compact: false, presets, plugins })
      ?.code ?? ''
  );
}

export function withSwc(
  code: string,
  target: Target,
  plugin: string = require.resolve('classwright/swc'),
  pluginOptions: object = options,
): string {
  const experimental = {
    plugins: [[plugin, { ...pluginOptions }]] as [string, Record<string, unknown>][],
    cacheRoot: join(scratch, '.swc'),
  };
  return swc(code, {
    swcrc: false,
    isModule: 'unknown',
    jsc: { target: target === 'es5' ? 'es5' : 'es2022', experimental },
  }).code;
}

export const COMPILED = ['Babel', 'Babel ES5', 'SWC', 'SWC ES5'] as const;

/** The code through both plugins, for both targets. */
export function compiledForms(code: string): Record<(typeof COMPILED)[number], string> {
  return {
    Babel: withBabel(code, 'modern'),
    'Babel ES5': withBabel(code, 'es5'),
    SWC: withSwc(code, 'modern'),
    'SWC ES5': withSwc(code, 'es5'),
  };
}
