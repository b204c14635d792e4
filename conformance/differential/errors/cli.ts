// `npm run differential:errors`, which docs/conformance.md describes.
import { parseArgs } from 'node:util';
import { laneName, selectLanes } from '../../src/lanes/lane';
import { UsageError } from '../../src/usage-error';
import { allLanes } from './lanes';
import { productsFrom, runCommand, sharedOptions } from './options';
import { describeFailure, search } from './search';

function wholeNumber(option: string, text: string, least: number): number {
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(`--${option} takes a whole number from ${least} to 999999999, not '${text}'.`);
}

runCommand(async () => {
  const { values } = parseArgs({
    options: {
      ...sharedOptions,
      runs: { type: 'string', default: '500' },
      seed: { type: 'string', default: String(Date.now() % 1e9) },
      failures: { type: 'string', default: '1' },
      without: { type: 'string', multiple: true },
    },
  });
  const options = {
    ...productsFrom(values),
    lanes: selectLanes(allLanes, values.lane ?? []),
    runs: wholeNumber('runs', values.runs, 1),
    seed: wholeNumber('seed', values.seed, 0),
    maxFailures: wholeNumber('failures', values.failures, 1),
    without: values.without,
  };
  console.log(
    `Comparing the plugin off and on in ${options.lanes.map(laneName).join(', ')}, from seed ${options.seed}`,
  );
  const { programs, skipped, repaired, failures } = await search(options);
  for (const failure of failures) console.log(`\n${describeFailure(failure)}`);
  console.log(`\n${programs} programs: ${skipped} do not load without the plugin, ${repaired} were repaired.`);
  console.log(`Different harms: ${failures.length}`);
  return failures.length ? 1 : 0;
});
