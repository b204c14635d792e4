#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkCommand, checkHelp } from './commands/check';
import { explainCommand, explainHelp } from './commands/explain';
import { packageRoot } from './paths';
import { printableLines } from './terminal';
import { messageOf, UsageError } from './usage-error';

const commands = new Map([
  ['check', { run: checkCommand, help: checkHelp }],
  ['explain', { run: explainCommand, help: explainHelp }],
]);
const help = `${checkHelp}\n\n${explainHelp}`;
const argv = process.argv.slice(2);

async function main(): Promise<number> {
  const [name, ...rest] = argv;
  const command = commands.get(name);
  if (name === 'help' || argv.includes('--help') || argv.includes('-h')) {
    console.log(command?.help ?? help);
  } else if (name === '--version' || name === '-v') {
    console.log(JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')).version);
  } else if (command) {
    return command.run(rest);
  } else {
    throw new UsageError(name === undefined ? help : `There is no command "${name}".\n\n${help}`);
  }
  return 0;
}

function couldNotRun(error: NodeJS.ErrnoException): number {
  const isExpected =
    error instanceof UsageError || error.code?.startsWith('ERR_PARSE_ARGS') || error.syscall !== undefined;
  console.error(isExpected ? printableLines(error.message) : error);
  if (argv.includes('--json')) console.log(JSON.stringify({ ok: false, results: [], error: messageOf(error) }));
  return 2;
}

main()
  .catch(couldNotRun)
  // A compiler's configuration may have left a timer or a watcher running.
  .then((exitCode) => process.stdout.write('', () => process.exit(exitCode)));
