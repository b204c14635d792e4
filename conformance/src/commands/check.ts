import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { examine, toReport } from '../check/check';
import { checkNames } from '../check/judge';
import { type Options, validated } from '../check/options';
import { formatReport } from '../check/report';
import { readConfig, settingsFrom } from '../check/settings';
import { colorsFor, showProgress } from '../terminal';
import { UsageError } from '../usage-error';

export const checkHelp = `classwright check FILE|FOLDER|GLOB... [options]

  Builds the error classes that the files export with each installed compiler, RUNS THEM, and checks them.
  A failure is what breaks for your users. Style, and faults in lanes that you do not build, are notes.
  An argument that starts with ! leaves files out: src '!src/main.ts'

  --lane NAME          only these lanes, whole or in part: babel, es5, swc:es5:min
  --skip CHECK         leave a check out: ${checkNames.slice(0, 6).join(', ')},
                       ${checkNames.slice(6).join(', ')}
  --args CLASS=JSON    constructor arguments: --args 'HttpError=[404, "Gone"]'
  --strict             fail on notes too
  --verbose            explain everything, and show each class in each lane
  --with-plugin        put the Classwright plugins into the Babel and SWC lanes
  --without-plugin     leave them out, though your configuration has one
  --engine [NAME]      also run on this engine, or on all that are installed
  --timeout SECONDS    the time limit for your code in one lane (10)
  --config FILE        read these options from a JSON file (classwright.config.json)
  --json               print { ok, results } and nothing else

  Exits with 0 if no check failed, 1 if one did, and 2 if it could not run.`;

/** `--engine` alone means all. It is alone if a flag, a file or nothing follows. */
function withEngineNames(argv: string[]): string[] {
  const isName = (next: string | undefined): boolean =>
    next !== undefined && /^\w[\w,-]*$/.test(next) && !existsSync(next);
  return argv.map((word, index) => (word === '--engine' && !isName(argv[index + 1]) ? '--engine=all' : word));
}

function classArguments(flag: string): [string, unknown[]] {
  const [, name, json] = /^([^=]+)=(.*)$/s.exec(flag) ?? [];
  try {
    const args = JSON.parse(json);
    if (Array.isArray(args)) return [name, args];
  } catch {
    // The same advice serves for bad JSON.
  }
  throw new UsageError(
    `--args ${flag}: expected a class name and a JSON array, as in --args 'HttpError=[404, "Gone"]'.`,
  );
}

export async function checkCommand(argv: string[]): Promise<number> {
  const repeatable = { type: 'string', multiple: true } as const;
  const { values, positionals } = parseArgs({
    args: withEngineNames(argv),
    allowPositionals: true,
    options: {
      lane: repeatable,
      skip: repeatable,
      args: repeatable,
      engine: repeatable,
      'with-plugin': { type: 'boolean' },
      'without-plugin': { type: 'boolean' },
      strict: { type: 'boolean' },
      verbose: { type: 'boolean', default: false },
      timeout: { type: 'string' },
      config: { type: 'string' },
      json: { type: 'boolean' },
    },
  });
  if (positionals.length === 0) throw new UsageError(`Name the files to check.\n\n${checkHelp}`);
  if (values['with-plugin'] && values['without-plugin']) {
    throw new UsageError('Give --with-plugin or --without-plugin, not both.');
  }

  const split = (lists: string[] | undefined): string[] | undefined => lists?.flatMap((list) => list.split(','));
  const flags: Options = {
    args: Object.fromEntries((values.args ?? []).map(classArguments)),
    lanes: split(values.lane),
    skip: split(values.skip),
    engines: split(values.engine),
    withPlugin: values['without-plugin'] ? false : values['with-plugin'],
    strict: values.strict,
    timeout: values.timeout === undefined ? undefined : Number(values.timeout),
  };
  const settings = settingsFrom(readConfig(values.config), validated(flags, 'classwright check'));

  const examination = await examine(positionals, settings, {
    onProgress: showProgress,
    tryPlugin: !values.json,
  }).finally(() => {
    showProgress('');
    return Promise.all(settings.engines.map((engine) => engine.close?.()));
  });
  const report = toReport(examination);
  const layout = { colors: colorsFor(process.stdout), columns: process.stdout.columns || 100, verbose: values.verbose };
  console.log(values.json ? JSON.stringify(report) : formatReport(examination, layout));
  if (report.error !== undefined) return 2;
  return report.ok ? 0 : 1;
}
