// `npm run differential:errors`, which docs/conformance.md describes.
import { parseArgs } from 'node:util';
import type { Engine } from '../../src/engines/engine';
import { realEngines } from '../../src/engines/real';
import { nodeRealm } from '../../src/engines/realms';
import { laneName, selectLanes } from '../../src/lanes/lane';
import { UsageError } from '../../src/usage-error';
import { allLanes } from './lanes';
import { productsFrom, runCommand, sharedOptions } from './options';
import { describeFailure, search } from './search';

function wholeNumber(option: string, text: string, least: number): number {
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(`--${option} takes a whole number from ${least} to 999999999, not '${text}'.`);
}

function engineNamed(name: string): Engine {
  // The observer needs Reflect, Map and Proxy.
  const engines = [nodeRealm, ...realEngines].filter(
    (each) => each.targets.includes('modern') || each.name === 'hermes',
  );
  const engine = engines.find((each) => each.name === name);
  if (!engine) throw new UsageError(`--engine takes ${engines.map((each) => each.name).join(', ')}, not '${name}'.`);
  if (engine.missing())
    throw new UsageError(`${name} is not installed: ${engine.missing()}, or run .ci/install-engines`);
  return engine;
}

runCommand(async () => {
  const { values } = parseArgs({
    options: {
      ...sharedOptions,
      engine: { type: 'string', default: nodeRealm.name },
      runs: { type: 'string', default: '500' },
      seed: { type: 'string', default: String(Date.now() % 1e9) },
      failures: { type: 'string', default: '1' },
      without: { type: 'string', multiple: true },
    },
  });
  const engine = engineNamed(values.engine);
  const lanes = allLanes.filter((lane) => engine.targets.some((target) => target === lane.target));
  const options = {
    engine,
    ...productsFrom(values),
    lanes: selectLanes(lanes, values.lane ?? []),
    runs: wholeNumber('runs', values.runs, 1),
    seed: wholeNumber('seed', values.seed, 0),
    maxFailures: wholeNumber('failures', values.failures, 1),
    without: values.without,
  };
  console.log(
    `Comparing the plugin off and on in ${options.lanes.map(laneName).join(', ')}, from seed ${options.seed}`,
  );
  const { programs, skipped, repaired, limited, failures } = await search(options).finally(engine.close);
  for (const failure of failures) console.log(`\n${describeFailure(failure)}`);
  console.log(`\n${programs} programs: ${skipped} do not load without the plugin, ${repaired} were repaired.`);
  console.log(`${limited} met a known limit. Other harms: ${failures.length}`);
  return failures.length || skipped === programs ? 1 : 0;
});
