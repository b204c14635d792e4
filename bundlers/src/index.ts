// classwright/bundlers
import { createUnplugin } from 'unplugin';
import type { Options } from '../types';
import { esbuildPlugin } from './adapters/esbuild';
import { rollupPlugins, vitePlugins } from './adapters/rollup';
import { webpackPlugin } from './adapters/webpack';
import { readSettings } from './options';

const plugin = createUnplugin<Options | undefined>((options, { framework }) => {
  const settings = readSettings(options);
  if (framework === 'esbuild') return esbuildPlugin(settings);
  if (framework === 'webpack' || framework === 'rspack') return webpackPlugin(settings);
  if (framework === 'vite') return vitePlugins(settings, (): unknown[] => [plugin.vite(options)]);
  return rollupPlugins(settings);
});

export const { vite, rollup, rolldown, webpack, rspack, esbuild } = plugin;
