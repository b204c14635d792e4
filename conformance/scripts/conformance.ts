// `npm run conformance` and `npm run engines`. docs/conformance.md describes them.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { groupBy } from '../src/collections';
import { realEngines } from '../src/engines/real';
import { realms } from '../src/engines/realms';
import { laneName, selectLanes } from '../src/lanes/lane';
import { FixtureBuilder } from '../src/suite/build';
import { fixturesFolder, listFixtures, readFixture } from '../src/suite/fixture';
import { type SuiteLane, suiteLanes } from '../src/suite/lanes';
import { failures, overview } from '../src/suite/report';
import { runSuite } from '../src/suite/run-suite';
import { colorsFor, showProgress } from '../src/terminal';
import { messageOf, UsageError } from '../src/usage-error';

const colors = colorsFor(process.stdout);

async function printOutput(names: string[], lanes: SuiteLane[]): Promise<void> {
  for (const name of names) {
    const path = join(fixturesFolder, name);
    const builder = new FixtureBuilder(readFixture(path));
    for (const [lane] of groupBy(lanes, ({ compiler, target }) => `${compiler}:${target}`).values()) {
      console.log(colors.bold(`// ${name} in ${laneName(lane)}`));
      console.log(await builder.compile(path, lane.compiler, lane.target).catch(messageOf));
    }
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      lane: { type: 'string', multiple: true, default: [] },
      print: { type: 'boolean' },
      engines: { type: 'boolean' },
      require: { type: 'boolean' },
    },
  });
  const names = listFixtures(fixturesFolder, positionals);
  if (names.length === 0) throw new UsageError(`No fixture's path contains ${positionals.join(' or ')}.`);
  const engines = values.engines ? realEngines : realms;
  const lanes = selectLanes(suiteLanes(engines), values.lane);
  const absent = engines
    .filter((engine) => engine.missing() && lanes.some((lane) => lane.engine === engine.name))
    .map((engine) => `${engine.name} is not installed: ${engine.missing()}, or run .ci/install-engines`);
  if (absent.length > 0 && values.require) throw new UsageError(absent.join('\n'));
  for (const line of absent) console.log(colors.yellow(line));
  if (values.print) await printOutput(names, lanes);

  const cells = await runSuite({ folder: fixturesFolder, names, lanes }, (done) =>
    showProgress(`${done} of ${names.length} fixtures`),
  );
  showProgress('');
  console.log(failures(cells, colors) + overview(cells, lanes, colors));
  process.exitCode = cells.some(({ status }) => status === 'fail') ? 1 : 0;
}

main().catch((error) => {
  console.error(error instanceof UsageError ? error.message : error);
  process.exitCode = 2;
});
