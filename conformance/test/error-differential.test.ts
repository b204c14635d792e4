import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { errorFormNames } from '../differential/errors/generate/forms';
import { blueprints, writeProgram } from '../differential/errors/generate/program';
import { allLanes, compile, plainLanes } from '../differential/errors/lanes';
import { describeFailure, search } from '../differential/errors/search';
import { packageRoot } from '../src/paths';

const test = suite('generated error classes');
const product = { folder: packageRoot, options: {} };

test('the plugins do no harm, and repair most programs', async () => {
  const { programs, skipped, repaired, failures } = await search({ runs: 40, seed: 1, lanes: allLanes, product });
  if (failures.length) assert.unreachable(describeFailure(failures[0]));
  assert.is(programs, 40);
  assert.ok(skipped < 8 && repaired > 24, `${skipped} programs were skipped, and ${repaired} repaired`);
});

test('the generator reaches every form that it knows', () => {
  const unused = new Set(errorFormNames);
  for (const blueprint of fc.sample(blueprints, { seed: 1, numRuns: 2000 })) {
    for (const form of writeProgram(blueprint).forms) unused.delete(form);
  }
  assert.equal([...unused], []);
});

test('a plugin that overrides a choice is caught, with a shrunk program', async () => {
  const compileWith = (source, filename, lane, plugin) =>
    compile(plugin ? source.replaceAll("this.name = 'Chosen", "this.name = '") : source, filename, lane);
  const { failures } = await search({ runs: 100, seed: 1, lanes: plainLanes.slice(0, 1), product, compileWith });
  assert.is(failures.length, 1);
  assert.match(failures[0].program.source, "this.name = 'Chosen", describeFailure(failures[0]));
  assert.match(failures[0].harm, /without the plugin: .*Chosen/, describeFailure(failures[0]));
  assert.ok(failures[0].program.source.length < 200, describeFailure(failures[0]));
});

test.run();
