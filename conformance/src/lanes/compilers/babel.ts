import { join } from 'node:path';
import type * as Babel from '@babel/core';
import { memoize } from '../../memoize';
import { packageRoot } from '../../paths';
import type { Toolchain } from '../toolchain';
import { type Compile, type CompileOptions, isTypeScript, type Source } from './compiler';

export const babelPluginPath: string = join(packageRoot, 'babel-plugin', 'dist', 'index.cjs');

const browsers = { es3: { ie: '8' }, es5: { ie: '11' } };

/** What `loose: true` did to classes, for Babel 8, which dropped that option. */
const looseAssumptions = {
  constantSuper: true,
  noClassCalls: true,
  privateFieldsAsProperties: true,
  setClassMethods: true,
  setPublicClassFields: true,
  superIsCallableConstructor: true,
};

export function babelPackages(target: string, typescript: boolean): string[] {
  return [
    '@babel/core',
    ...(target === 'modern' ? [] : ['@babel/preset-env']),
    ...(typescript ? ['@babel/preset-typescript'] : []),
  ];
}

type Transform = (source: Source, options: CompileOptions) => Promise<Babel.BabelFileResult>;

/** Like `babelCompiler`, for callers that want Babel's metadata too. */
export function babelTransformer(toolchain: Toolchain, loose: boolean): Transform {
  const preset = async (name: string): Promise<Babel.PluginTarget> => {
    const exported = await toolchain.load<{ default: Babel.PluginTarget }>(name);
    return exported.default;
  };

  // Babel sets its presets up again unless it is handed the very same arrays.
  const configure = memoize(
    async ({ target, plugin }: CompileOptions, typescript: boolean): Promise<Babel.TransformOptions> => {
      toolchain.require(...babelPackages(target, typescript));
      const isBabel7 = toolchain.major('@babel/core') === 7;
      const presets: Babel.PluginItem[] = [];
      if (target !== 'modern') {
        const options = { targets: browsers[target], modules: false, ...(isBabel7 && { loose }) };
        presets.push([await preset('@babel/preset-env'), options]);
      }
      if (typescript)
        presets.push([await preset('@babel/preset-typescript'), isBabel7 ? { allowDeclareFields: true } : {}]);
      return {
        presets,
        plugins: plugin ? [[babelPluginPath, plugin]] : [],
        ...(loose && !isBabel7 && { assumptions: looseAssumptions }),
        babelrc: false,
        configFile: false,
        browserslistConfigFile: false,
        sourceType: 'unambiguous',
        highlightCode: false,
        compact: false,
      };
    },
    ({ target, plugin }, typescript) => JSON.stringify([target, plugin, typescript]),
  );
  const core = memoize(() => toolchain.load<typeof Babel>('@babel/core'));

  return async ({ path, text }, options) => {
    const config = await configure(options, isTypeScript(path));
    return (await core()).transformSync(text, { ...config, filename: path }) as Babel.BabelFileResult;
  };
}

export function babelCompiler(toolchain: Toolchain, loose: boolean): Compile {
  const transform = babelTransformer(toolchain, loose);
  return async (source, options) => (await transform(source, options)).code ?? '';
}
