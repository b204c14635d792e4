import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { groupBy } from '../src/collections';
import { realms } from '../src/engines/realms';
import { fixturesFolder, listFixtures } from '../src/suite/fixture';
import { suiteLanes } from '../src/suite/lanes';
import { failures, overview } from '../src/suite/report';
import { runSuite } from '../src/suite/run-suite';
import { colorsFor } from '../src/terminal';

const test = suite('fixtures');
const names = listFixtures(fixturesFolder);
const lanes = suiteLanes(realms);
const colors = colorsFor(process.stdout);
let cells = [];

test.before(async () => {
  cells = await runSuite({ folder: fixturesFolder, names, lanes });
});

test.after(() => console.log(`\n\n${overview(cells, lanes, colors)}`));

for (const [area, own] of groupBy(names, (name) => name.split('/')[0])) {
  test(`${area}: no fixture fails in any lane`, () => {
    const ran = cells.filter(({ fixture }) => own.includes(fixture));
    assert.is(ran.length, own.length * lanes.length);
    const report = failures(ran, colors);
    assert.not(report, `\n${report}`);
  });
}

test.run();
