import type * as Swc from '@swc/core';
import type { PluginOptions } from '../options';
import { type Compiler, firstReading, formatsOf, messageOf, type Source, Unreadable } from './compiler';

interface Way {
  parser: Swc.ParserConfig;
  isModule: boolean;
}

/** What may differ between two parses of the same program: places, spellings, and the `!` of `let a!: T`. */
const INCIDENTAL = new Set(['span', 'start', 'end', 'ctxt', 'raw', 'definite']);
/** Any `@` but that of a documentation tag or a package's name. */
const MAY_DECORATE = /(?<!\* ?|['"])@/;

function parsersOf({ extension }: Source): Swc.ParserConfig[] {
  const typescript: Swc.ParserConfig = { syntax: 'typescript', tsx: extension === 'tsx', decorators: true };
  if (extension.includes('ts')) return [typescript];
  const proposals = {
    decorators: true,
    decoratorsBeforeExport: true,
    autoAccessors: true,
    explicitResourceManagement: true,
  };
  return [{ syntax: 'ecmascript', jsx: true, allowReturnOutsideFunction: true, ...proposals }, typescript];
}

export function swcCompiler(swc: typeof Swc, wasm: string, cacheRoot: string): Compiler {
  function transform(source: Source, { parser, isModule }: Way, options?: PluginOptions): Swc.Output {
    const { inputMap = false } = source;
    return swc.transformSync(source.code, {
      filename: source.path,
      swcrc: false,
      isModule,
      sourceMaps: !!options,
      sourceFileName: source.mapName ?? source.path,
      inputSourceMap: !!options && (typeof inputMap === 'boolean' ? inputMap : JSON.stringify(inputMap)),
      jsc: {
        parser,
        target: 'esnext',
        preserveAllComments: true,
        experimental: {
          // The only way to keep SWC from stripping types and compiling decorators by settings that are not the host's.
          disableBuiltinTransformsForInternalTesting: true,
          keepImportAttributes: true,
          plugins: options ? [[wasm, options]] : [],
          cacheRoot,
        },
      },
    });
  }

  function treeOf(code: string, { parser, isModule }: Way): string {
    const settings = { ...parser, target: 'esnext' as const, isModule };
    const tree = swc.parseSync(code, settings);
    return JSON.stringify(tree, (key, value) => (INCIDENTAL.has(key) ? undefined : value));
  }

  /** SWC seldom prints types and decorators, and gets a few wrong: it drops those of a private method, for one. */
  function isFaithful(code: string, reprinted: string, way: Way): boolean {
    if (way.parser.syntax !== 'typescript' && !MAY_DECORATE.test(code)) return true;
    try {
      return treeOf(code, way) === treeOf(reprinted, way);
    } catch {
      return false;
    }
  }

  return (source, options) => {
    const ways = formatsOf(source).flatMap((format) =>
      parsersOf(source).map((parser) => ({ parser, isModule: format === 'module' })),
    );
    const [way, reprinted] = firstReading('SWC', ways, (way) => transform(source, way).code);
    let output: Swc.Output;
    try {
      output = transform(source, way, options);
    } catch (problem) {
      const message = messageOf(problem);
      throw message.includes('[TOO_DEEP]') ? new Unreadable('it nests too deeply for SWC') : new SyntaxError(message);
    }
    if (output.code === reprinted) return undefined;
    if (!isFaithful(source.code, reprinted, way))
      throw new Unreadable(`SWC ${swc.version} would misprint some of its syntax. Install @babel/core to compile it`);
    return { code: output.code, map: JSON.parse(output.map as string) };
  };
}
