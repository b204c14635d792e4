// webpack and Rspack. unplugin's own loader drops the source map of a first step, so these rules name one of ours.
import type { UnpluginOptions } from 'unplugin';
import { fileFilter } from '../file-filter';
import { readModuleId } from '../module-id';
import type { Settings } from '../options';
import { ownFile } from '../own-files';
import type { LoaderOptions } from './webpack-loader';

interface Compiler {
  options: { module: { rules: unknown[] } };
}

export function webpackPlugin(settings: Settings): UnpluginOptions {
  const isChosen = fileFilter(settings);
  const ruleFor = (stage: LoaderOptions['stage']): object => ({
    enforce: stage,
    test: (path: string) => !!readModuleId(path) && isChosen(path),
    loader: ownFile('bundlers', 'dist', 'webpack-loader.cjs'),
    options: { stage, plugin: settings.plugin } satisfies LoaderOptions,
  });
  function addRules({ options }: Compiler): void {
    options.module.rules.unshift(ruleFor('pre'), ruleFor('post'));
  }
  return { name: 'classwright', webpack: addRules, rspack: addRules };
}
