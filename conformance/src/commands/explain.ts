import { parseArgs } from 'node:util';
import { findFiles, shown } from '../check/files';
import { colorsFor, count, printable, printableLines, showProgress, table } from '../terminal';
import { UsageError } from '../usage-error';
import { type Definition, definitionsIn, loadBabel } from './definitions';

export const explainHelp = `classwright explain FILE|FOLDER|GLOB... [options]

  Lists each definition as lowered by the plugins or left to the runtime, with the reason. Runs none of your code.

  --replaces MODULE    treat imports of this module, such as easejs, as Classwright's
  --json               print { definitions } and nothing else

  Exits with 2 if a file could not be explained, after explaining the others.`;

/** A file that could not be read or parsed, or that has a definition which the plugins refuse. */
interface Unexplained {
  file: string;
  problem: string;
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
