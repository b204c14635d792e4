// Rollup, and the bundlers that take its plugins: Rolldown and Vite.
// A script is compiled first, as its author wrote it. A component has code only after its framework's plugin.
import type { UnpluginContext, UnpluginOptions } from 'unplugin';
import type { Lowered } from '../compilers/compiler';
import { fileFilter } from '../file-filter';
import { lower } from '../lower';
import { type ModuleId, readIdWithQuery } from '../module-id';
import type { Settings } from '../options';

type Transform = (this: UnpluginContext, code: string, id: string) => Lowered | undefined;

function transformOf(kind: ModuleId['kind'], settings: Settings, project: { root: string }): Transform {
  const isChosen = fileFilter(settings);
  return function (code, id) {
    const module = readIdWithQuery(id);
    if (module?.kind !== kind || !isChosen(module.path)) return undefined;
    const warn = (message: string): void => this.warn(message);
    return lower({ ...module, code }, { root: project.root, options: settings.plugin, warn });
  };
}

export function rollupPlugins(settings: Settings): UnpluginOptions[] {
  const project = { root: process.cwd() };
  const last = { order: 'post', handler: transformOf('component', settings, project) };
  return [
    { name: 'classwright', transform: transformOf('script', settings, project) },
    { name: 'classwright:components', transform: last },
  ];
}

export function vitePlugins(settings: Settings, pluginsForWorkers: () => unknown[]): UnpluginOptions[] {
  const project = { root: process.cwd() };
  const vite = {
    config: () => ({
      // A build gives workers none of the page's plugins, though the development server does.
      worker: { plugins: pluginsForWorkers },
      // Vite scans the sources, where these imports do not stand yet. Finding them late, it would reload the page.
      optimizeDeps: { include: ['classwright/helpers', 'classwright/helpers/*'] },
    }),
    configResolved({ root }: { root: string }): void {
      project.root = root;
    },
  };
  return [
    { name: 'classwright', enforce: 'pre', transform: transformOf('script', settings, project), vite },
    // Not by `order`, which would put it after Vite has resolved the imports.
    { name: 'classwright:components', enforce: 'post', transform: transformOf('component', settings, project) },
  ];
}
