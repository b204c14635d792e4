// unplugin's own hook would read other plugins' virtual modules from the disk, and overrule the `loader` option.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { PartialMessage } from 'esbuild';
import type { UnpluginOptions } from 'unplugin';
import { fileFilter } from '../file-filter';
import { lowerWithInlineMap } from '../lower';
import { readModuleId } from '../module-id';
import type { Settings } from '../options';

const CODE_LOADERS = ['js', 'jsx', 'ts', 'tsx'];

export function esbuildPlugin(settings: Settings): UnpluginOptions {
  const isChosen = fileFilter(settings);
  return {
    name: 'classwright',
    esbuild: {
      setup({ initialOptions, onLoad }) {
        const root = initialOptions.absWorkingDir ?? process.cwd();
        onLoad({ filter: /\.([cm]?[jt]s|[jt]sx)$/, namespace: 'file' }, async ({ path, suffix, with: attributes }) => {
          const module = readModuleId(path, suffix);
          const loader = initialOptions.loader?.[extname(path)];
          const isCode = !attributes?.type && (!loader || CODE_LOADERS.includes(loader));
          if (!module || !isCode || !isChosen(path)) return undefined;

          const warnings: PartialMessage[] = [];
          const extension = loader?.startsWith('ts') ? loader : module.extension;
          try {
            const contents = lowerWithInlineMap(
              { path, extension, code: await readFile(path, 'utf8') },
              { root, options: settings.plugin, warn: (text) => warnings.push({ text }) },
            );
            return { contents, loader: 'default', warnings };
          } catch (error) {
            // Thrown, it would be shown with a line of this package as its place.
            return { errors: [{ text: (error as Error).message, detail: error }], watchFiles: [path] };
          }
        });
      },
    },
  };
}
