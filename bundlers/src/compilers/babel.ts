import type * as Babel from '@babel/core';
import { ownFile } from '../own-files';
import { type Compiler, firstReading, formatsOf, type Source, type SourceMap } from './compiler';

type ParserPlugins = NonNullable<Babel.ParserOptions['plugins']>;

/** Babel ignores the names that its version does not know. */
const PROPOSALS: ParserPlugins = [
  'classPrivateMethods',
  'classPrivateProperties',
  'classProperties',
  'classStaticBlock',
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'explicitResourceManagement',
  'importAttributes',
  'sourcePhaseImports',
  'topLevelAwait',
];

function dialectsOf({ extension, code }: Source): ParserPlugins[] {
  const languages: ParserPlugins[] = extension.includes('ts')
    ? [extension === 'tsx' ? ['typescript', 'jsx'] : ['typescript']]
    : [code.includes('@flow') ? ['flow', 'jsx'] : ['jsx'], ['typescript']];
  // Only the older decorators may stand on a parameter, and only the newer after `export`.
  const decorators: ParserPlugins = ['decorators-legacy', 'decorators'];
  return languages.flatMap((language) => decorators.map((kind) => [...language, kind, ...PROPOSALS]));
}

export function babelCompiler(babel: typeof Babel): Compiler {
  const plugin: Babel.PluginTarget = require(ownFile('babel-plugin', 'dist', 'index.cjs'));

  // Babel 8 complains of this name.
  const retired: ParserPlugins = babel.version.startsWith('7.') ? ['deprecatedImportAssert'] : [];

  return (source, options) => {
    const ways = formatsOf(source).flatMap((sourceType) =>
      dialectsOf(source).map(
        (plugins): Babel.TransformOptions => ({
          filename: source.path,
          configFile: false,
          babelrc: false,
          browserslistConfigFile: false,
          sourceType,
          inputSourceMap: false as never,
          compact: false,
          parserOpts: {
            plugins: [...plugins, ...retired],
            allowReturnOutsideFunction: true,
            allowUndeclaredExports: true,
          },
          generatorOpts: { importAttributesKeyword: 'with' },
        }),
      ),
    );
    const [way, reprinted] = firstReading('Babel', ways, (way) => babel.transformSync(source.code, way)?.code);
    const { code, map } = babel.transformSync(source.code, {
      ...way,
      plugins: [[plugin, options]],
      sourceMaps: true,
      sourceFileName: source.mapName ?? source.path,
      inputSourceMap: (source.inputMap ?? false) as never,
    }) as { code: string; map: SourceMap };
    return code === reprinted ? undefined : { code, map };
  };
}
