import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import type * as Babel from '@babel/core';
import { compilerMessage } from '../check/build';
import { findFiles, readSource, shown } from '../check/files';
import { unique } from '../collections';
import { babelPluginPath } from '../lanes/compilers/babel';
import { hasJsx, isTypeScript } from '../lanes/compilers/compiler';
import { Toolchain } from '../lanes/toolchain';
import { colorsFor, count, printable, table } from '../terminal';
import { UsageError } from '../usage-error';

export const explainHelp = `classwright explain FILE|FOLDER|GLOB... [options]

  Lists each definition as lowered by the plugins or left to the runtime, with the reason. Runs none of your code.

  --replaces MODULE    treat imports of this module, such as easejs, as Classwright's
  --json               print { definitions } and nothing else`;

interface Definition {
  file: string;
  name?: string | null;
  kind: string;
  line: number;
  column: number;
  lowered: boolean;
  reason?: string;
}

function definitionsIn(path: string, babel: typeof Babel, replaces: string[]): Definition[] {
  const { text } = readSource(path);
  const syntax = [
    isTypeScript(path) && 'typescript',
    (hasJsx(path) || !isTypeScript(path)) && 'jsx',
    'decorators-legacy',
  ];
  try {
    const result = babel.transformSync(text, {
      filename: path,
      babelrc: false,
      configFile: false,
      code: false,
      highlightCode: false,
      sourceType: 'unambiguous',
      parserOpts: {
        allowReturnOutsideFunction: true,
        plugins: syntax.filter(Boolean) as Babel.ParserOptions['plugins'],
      },
      plugins: [[babelPluginPath, { replaces }]],
    });
    const metadata = result?.metadata as { classwright?: { definitions: Omit<Definition, 'file'>[] } };
    return (metadata.classwright?.definitions ?? [])
      .map((definition) => ({ file: shown(path), ...definition }))
      .sort((left, right) => left.line - right.line || left.column - right.column);
  } catch (error) {
    throw new UsageError(`${shown(path)} does not compile:\n${compilerMessage(error)}`);
  }
}

function format(definitions: Definition[], fileCount: number): string {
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
  return rows.length > 0 ? `${table(rows)}\n\n${totals}` : totals;
}

export async function explainCommand(argv: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args: argv,
    allowPositionals: true,
    options: { replaces: { type: 'string', multiple: true, default: [] }, json: { type: 'boolean' } },
  });
  if (positionals.length === 0) throw new UsageError(`Name the files to explain.\n\n${explainHelp}`);

  const files = findFiles(positionals);
  const toolchain = new Toolchain(unique([process.cwd(), ...files.map(dirname)]));
  if (!toolchain.find('@babel/core')) {
    throw new UsageError(
      'explain asks the Babel plugin, whose answers hold for SWC too. Install Babel: npm install --save-dev @babel/core',
    );
  }
  const babel = await toolchain.load<typeof Babel>('@babel/core');
  const definitions = files.flatMap((file) => definitionsIn(file, babel, values.replaces));
  console.log(values.json ? JSON.stringify({ definitions }) : format(definitions, files.length));
  return 0;
}
