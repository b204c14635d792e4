import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import type * as Babel from '@babel/core';
import { compilerMessage } from '../check/build';
import { findFiles, readSource, shown } from '../check/files';
import { unique } from '../collections';
import { babelPluginPath } from '../lanes/compilers/babel';
import { hasJsx, isTypeScript } from '../lanes/compilers/compiler';
import { ancestorsOf, MissingPackages, Toolchain, UnusablePackage } from '../lanes/toolchain';
import { packageRoot } from '../paths';
import { colorsFor, count, printable, printableLines, showProgress, table } from '../terminal';
import { UsageError } from '../usage-error';

export const explainHelp = `classwright explain FILE|FOLDER|GLOB... [options]

  Lists each definition as lowered by the plugins or left to the runtime, with the reason. Runs none of your code.

  --replaces MODULE    treat imports of this module, such as easejs, as Classwright's
  --json               print { definitions } and nothing else

  Exits with 2 if a file could not be explained, after explaining the others.`;

interface Definition {
  file: string;
  name?: string | null;
  kind: string;
  line: number;
  column: number;
  lowered: boolean;
  reason?: string;
}

/** A file that could not be read or parsed, or that has a definition which the plugins refuse. */
interface Unexplained {
  file: string;
  problem: string;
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

function definitionsIn(path: string, babel: typeof Babel, replaces: string[]): Definition[] {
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
async function loadBabel(files: string[]): Promise<typeof Babel> {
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

function format(definitions: Definition[], unexplained: Unexplained[], fileCount: number): string {
  const colors = colorsFor(process.stdout);
  const rows = definitions.map(({ file, line, column, kind, name, lowered, reason }) => [
    colors.dim(`${printable(file)}:${line}:${column}`),
    `${kind} ${colors.bold(printable(name || '(anonymous)'))}`,
    lowered
      ? colors.green('lowered')
      : `${colors.yellow('left to the runtime')}: ${printable(reason ?? 'there is nothing to lower')}`,
  ]);
  const lowered = definitions.filter((definition) => definition.lowered).length;
  const totals = `${count(definitions.length, 'definition')} in ${count(fileCount, 'file')}: ${lowered} lowered, ${definitions.length - lowered} left to the runtime`;
  const missed = unexplained.map(({ file }) => `${printable(file)}  ${colors.red('not explained')}`);
  const hint = 'explain lists the definitions of Class, Interface and Trait. For error classes, use classwright check.';
  const listing = [...(rows.length > 0 ? [table(rows)] : []), ...missed].join('\n');
  return listing ? `${listing}\n\n${totals}` : `${totals}\n${hint}`;
}

export async function explainCommand(argv: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args: argv,
    allowPositionals: true,
    options: { replaces: { type: 'string', multiple: true, default: [] }, json: { type: 'boolean' } },
  });
  if (positionals.length === 0) throw new UsageError(`Name the files to explain.\n\n${explainHelp}`);

  const files = findFiles(positionals);
  const babel = await loadBabel(files);
  const definitions: Definition[] = [];
  const unexplained: Unexplained[] = [];
  for (const [index, path] of files.entries()) {
    showProgress(`Explaining: ${index} of ${count(files.length, 'file')}`);
    try {
      definitions.push(...definitionsIn(path, babel, values.replaces));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      unexplained.push({ file: shown(path), problem: error.message });
    }
  }
  showProgress('');

  const error = unexplained.map(({ problem }) => problem).join('\n\n');
  if (error) console.error(`${printableLines(error)}\n`);
  const data = { definitions, ...(error && { ok: false, unexplained, error }) };
  console.log(values.json ? JSON.stringify(data) : format(definitions, unexplained, files.length - unexplained.length));
  return error ? 2 : 0;
}
