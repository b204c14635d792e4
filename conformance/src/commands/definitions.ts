// Asks the Babel plugin what it makes of a file's definitions.
import { dirname } from 'node:path';
import type * as Babel from '@babel/core';
import { compilerMessage } from '../check/build';
import { readSource, shown } from '../check/files';
import { unique } from '../collections';
import { babelPluginPath } from '../lanes/compilers/babel';
import { hasJsx, isTypeScript } from '../lanes/compilers/compiler';
import { ancestorsOf, MissingPackages, Toolchain, UnusablePackage } from '../lanes/toolchain';
import { packageRoot } from '../paths';
import { UsageError } from '../usage-error';

export interface Definition {
  file: string;
  name?: string | null;
  kind: string;
  line: number;
  column: number;
  lowered: boolean;
  reason?: string;
}

type Syntax = NonNullable<Babel.ParserOptions['plugins']>;

/** The dialects that a file of this name may be written in, the likeliest first. */
function dialectsOf(path: string, isBabel7: boolean): Syntax[] {
  const languages: Syntax[] = isTypeScript(path)
    ? [hasJsx(path) ? ['typescript', 'jsx'] : ['typescript']]
    : [['jsx'], ['jsx', 'flow']];
  const decorators: Syntax[] = [['decorators-legacy'], [['decorators', { decoratorsBeforeExport: false }]]];
  // Standard by now, but an early Babel 7 has to be told.
  const recent = isBabel7
    ? [
        'classProperties',
        'classPrivateProperties',
        'classPrivateMethods',
        'classStaticBlock',
        'topLevelAwait',
        'importAssertions',
      ]
    : [];
  return languages.flatMap((language) =>
    decorators.map((each) => [...language, ...each, ...recent, 'decoratorAutoAccessors'] as Syntax),
  );
}

export function definitionsIn(path: string, babel: typeof Babel, replaces: string[]): Definition[] {
  const { text } = readSource(path);
  const refusals: (Error & { code?: string; pos?: number })[] = [];
  for (const plugins of dialectsOf(path, babel.version.startsWith('7.'))) {
    try {
      const result = babel.transformSync(text, {
        filename: path,
        babelrc: false,
        configFile: false,
        browserslistConfigFile: false,
        code: false,
        highlightCode: false,
        sourceType: 'unambiguous',
        parserOpts: { allowReturnOutsideFunction: true, plugins },
        plugins: [[babelPluginPath, { replaces }]],
      });
      const metadata = result?.metadata as { classwright?: { definitions: Omit<Definition, 'file'>[] } };
      return (metadata.classwright?.definitions ?? [])
        .map((definition) => ({ file: shown(path), ...definition }))
        .sort((left, right) => left.line - right.line || left.column - right.column);
    } catch (error) {
      const refusal = error as (typeof refusals)[number];
      refusals.push(refusal);
      if (refusal.code !== 'BABEL_PARSE_ERROR') break;
    }
  }
  // The dialect that read furthest is the one that the file is in.
  const reach = ({ code, pos = 0 }: (typeof refusals)[number]): number =>
    code === 'BABEL_PARSE_ERROR' ? pos : text.length + 1;
  const [furthest] = refusals.sort((left, right) => reach(right) - reach(left));
  throw new UsageError(`${shown(path)} does not compile:\n${compilerMessage(furthest)}`);
}

/** The project's Babel, or else another within reach, since the answers are the plugin's and not Babel's. */
export async function loadBabel(files: string[]): Promise<typeof Babel> {
  const starts = unique([process.cwd(), ...files.map(dirname), packageRoot]);
  const problems: string[] = [];
  for (const folder of unique(starts.flatMap(ancestorsOf))) {
    try {
      return await new Toolchain([folder]).load<typeof Babel>('@babel/core');
    } catch (error) {
      if (error instanceof UnusablePackage) problems.push(error.message);
      else if (!(error instanceof MissingPackages)) throw error;
    }
  }
  const advice = problems[0] ?? 'Install Babel: npm install --save-dev @babel/core';
  throw new UsageError(`explain asks the Babel plugin, whose answers hold for SWC too. ${advice}`);
}
