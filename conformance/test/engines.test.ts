// `npm run engines` runs all the fixtures. This makes sure that each installed engine can pass one, and fail one.
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { realEngines } from '../src/engines/real';
import { selectLanes } from '../src/lanes/lane';
import { suiteLanes } from '../src/suite/lanes';
import { runFixtures } from '../src/suite/run-fixtures';
import { scratchFolder } from './scratch';

const test = suite('engines');
const fixture = (code) => `/*--- rule: A rule. ---*/\n${code}`;
const passes = `import { Class } from 'classwright';
  assert.equal(Object.seen, undefined);
  Object.seen = true;
  assert.equal(Class({ greet() { return 'é'; } })().greet(), '\\u00e9');`;
const files = { 'a.js': fixture(passes), 'b.js': fixture(passes), 'c.js': fixture("assert.equal('é', 2);") };
const folder = scratchFolder(files);
const absent = realEngines.filter((engine) => engine.missing());

for (const engine of realEngines) {
  (absent.includes(engine) ? test.skip : test)(`${engine.name} runs fixtures in fresh realms`, async () => {
    const lanes = selectLanes(suiteLanes([engine]), [`raw:${engine.targets[0]}:plain`]);
    const cells = await runFixtures(folder, Object.keys(files), lanes, [engine]).finally(engine.close);
    assert.equal(
      cells.map(({ status, detail }) => detail?.split('\n')[0] ?? status),
      ['pass', 'pass', "Error: assertion 1: expected 2, got 'é'"],
    );
  });
}

test.after(() => {
  if (absent.length > 0)
    console.log(`\nSkipped, as they are not installed: ${absent.map(({ name }) => name).join(', ')}`);
});

test.run();
