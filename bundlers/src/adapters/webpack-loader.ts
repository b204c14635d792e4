// Stands both before and after a file's other loaders, and compiles it in one of the two places.
import type { SourceMap } from '../compilers/compiler';
import { lower } from '../lower';
import { readModuleId } from '../module-id';
import type { PluginOptions } from '../options';

export interface LoaderOptions {
  stage: 'pre' | 'post';
  plugin: PluginOptions;
}

interface LoaderContext {
  resourcePath: string;
  resourceQuery: string;
  rootContext: string;
  sourceMap?: boolean;
  loaders: { path: string; options?: { transpileOnly?: boolean } }[];
  _module?: { type: string };
  getOptions(): LoaderOptions;
  emitWarning(warning: Error): void;
  callback(error: Error | null, content?: string | Buffer, map?: SourceMap | string, meta?: unknown): void;
}

/** ts-loader checks the types of what it is handed, so it has to see the source. */
function checksTypes({ loaders }: LoaderContext): boolean {
  return loaders.some(({ path, options }) => /[\\/]ts-loader[\\/]/.test(path) && !options?.transpileOnly);
}

/** Takes bytes, so that a script that is copied as an asset keeps them. */
export const raw = true;

export default function loader(this: LoaderContext, content: Buffer, map?: SourceMap | string, meta?: unknown): void {
  const { stage, plugin } = this.getOptions();
  const module = readModuleId(this.resourcePath, this.resourceQuery);
  const ownStage = module?.kind === 'component' || checksTypes(this) ? 'post' : 'pre';
  const isAsset = this._module?.type.startsWith('asset');
  try {
    const lowered =
      module && stage === ownStage && !isAsset
        ? lower(
            {
              ...module,
              code: content.toString(),
              inputMap: (typeof map === 'string' ? JSON.parse(map) : map) || undefined,
            },
            { root: this.rootContext, options: plugin, warn: (message) => this.emitWarning(new Error(message)) },
          )
        : undefined;
    if (lowered) this.callback(null, lowered.code, this.sourceMap ? lowered.map : undefined);
    else this.callback(null, content, map, meta);
  } catch (error) {
    // The stack is this package's, and would bury the code frame.
    this.callback(Object.assign(error as Error, { hideStack: true }));
  }
}
