import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as Babel from '@babel/core';
import type * as Swc from '@swc/core';
import { babelPluginPath } from '../lanes/compilers/babel';
import type { Compile } from '../lanes/compilers/compiler';
import { swcCacheRoot, swcPluginPath } from '../lanes/compilers/swc';
import { UnusablePackage } from '../lanes/toolchain';
import { configOrNothing } from './config-file';
import { encodingOf, shown } from './files';
import type { Project } from './project';

const babelConfigs = ['babel.config', '.babelrc'].flatMap((name) =>
  ['', '.json', '.js', '.cjs', '.mjs', '.ts', '.cts', '.mts'].map((extension) => name + extension),
);

/** The compilers read their own configuration, and what they say of this encoding does not name it. */
function refuseUtf16(path: string, compiler: string): void {
  if (existsSync(path) && encodingOf(readFileSync(path)) !== 'utf-8') {
    throw new UnusablePackage(`${shown(path)} is in UTF-16, which ${compiler} cannot read. Save it as UTF-8.`);
  }
}

/** Babel with the project's own configuration, if it has one. */
export function projectBabel(project: Project): Compile | undefined {
  const hasConfig = (folder: string): boolean =>
    babelConfigs.some((name) => existsSync(join(folder, name))) ||
    configOrNothing<{ babel?: unknown }>(join(folder, 'package.json'))?.babel !== undefined;
  const root = project.findFolder(hasConfig);
  if (!root) return undefined;

  return async ({ path, text }, { plugin }) => {
    for (const name of babelConfigs) refuseUtf16(join(root, name), 'Babel');
    const babel = await project.toolchain.load<typeof Babel>('@babel/core');
    const result = await babel.transformAsync(text, {
      filename: path,
      cwd: root,
      rootMode: 'upward-optional',
      sourceMaps: false,
      highlightCode: false,
      caller: {
        name: 'classwright',
        supportsStaticESM: true,
        supportsDynamicImport: true,
        supportsTopLevelAwait: true,
      },
      // The third item lets it stand beside a copy that the configuration already has.
      plugins: plugin ? [[babelPluginPath, plugin, 'classwright-check']] : [],
    });
    return result?.code ?? text;
  };
}

/** SWC with the project's .swcrc, if it has one. */
export function projectSwc(project: Project): Compile | undefined {
  const root = project.findFolder((folder) => existsSync(join(folder, '.swcrc')));
  if (!root) return undefined;
  const configFile = join(root, '.swcrc');

  return async ({ path, text }, { plugin }) => {
    refuseUtf16(configFile, 'SWC');
    const swc = await project.toolchain.load<typeof Swc>('@swc/core');
    // A list of plugins replaces the file's own, so it has to repeat them.
    const ownPlugins = configOrNothing<Swc.Config>(configFile)?.jsc?.experimental?.plugins ?? [];
    const plugins: Swc.WasmPlugin[] | undefined = plugin && [[swcPluginPath(swc.version), plugin], ...ownPlugins];
    const options = { filename: path, cwd: root, configFile, swcrc: false, sourceMaps: false };
    return (await swc.transform(text, { ...options, jsc: { experimental: { plugins, cacheRoot: swcCacheRoot() } } }))
      .code;
  };
}
