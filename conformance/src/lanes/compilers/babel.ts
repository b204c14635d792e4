import { extname, join } from 'node:path';
import type * as Babel from '@babel/core';
import { memoize } from '../../memoize';
import { packageRoot } from '../../paths';
import type { Toolchain } from '../toolchain';
import { type Compile, type CompileOptions, inTurn, isTypeScript } from './compiler';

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

/** Babel reads no tsconfig. Without `useDefineForClassFields`, TypeScript takes a field with no value for a mere type. */
const dropBareFields: Babel.PluginObj = {
  visitor: {
    Program(program) {
      program.traverse({
        ClassProperty(field) {
          if (!field.node.value && !field.node.decorators?.length) field.remove();
        },
      });
    },
  },
};

export function babelPackages(target: string, typescript: boolean): string[] {
  return [
    '@babel/core',
    ...(target === 'modern' ? [] : ['@babel/preset-env']),
    ...(typescript ? ['@babel/preset-typescript'] : []),
  ];
}

export function babelCompiler(toolchain: Toolchain, loose: boolean): Compile {
  const core = memoize(() => toolchain.load<typeof Babel>('@babel/core'));
  const preset = async (name: string) => (await toolchain.load<{ default: Babel.PluginTarget }>(name)).default;

  // Resolving presets costs as much as compiling a small file, so it is done once for each kind of file.
  const configure = memoize(
    async ({ target, plugin, settings }: CompileOptions, filename: string): Promise<object | null> => {
      const assignsFields = settings?.useDefineForClassFields === false;
      toolchain.require(...babelPackages(target, isTypeScript(filename)));
      const isBabel7 = toolchain.major('@babel/core') === 7;
      const presets: Babel.PluginItem[] = [];
      if (target !== 'modern') {
        const options = { targets: browsers[target], modules: false, ...(isBabel7 && { loose }) };
        presets.push([await preset('@babel/preset-env'), options]);
      }
      if (isTypeScript(filename)) {
        presets.push([await preset('@babel/preset-typescript'), isBabel7 ? { allowDeclareFields: true } : {}]);
      }
      const { loadOptionsSync } = (await core()) as unknown as { loadOptionsSync: typeof Babel.loadOptions };
      return loadOptionsSync({
        filename,
        presets,
        plugins: [...(assignsFields ? [dropBareFields] : []), ...(plugin ? [[babelPluginPath, plugin]] : [])],
        ...(assignsFields && { assumptions: { setPublicClassFields: true } }),
        ...(loose && !isBabel7 && { assumptions: looseAssumptions }),
        babelrc: false,
        configFile: false,
        browserslistConfigFile: false,
        sourceType: 'unambiguous',
        highlightCode: false,
        compact: false,
      });
    },
    (options, filename) => JSON.stringify([options, filename]),
  );

  return ({ path, text }, options) =>
    inTurn(async () => {
      const config = await configure(options, `module${extname(path)}`);
      return (await core()).transformSync(text, { ...config, filename: path })?.code ?? '';
    });
}
