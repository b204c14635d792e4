import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { chromium } from '../src/engines/chromium';
import { selectLanes } from '../src/lanes/lane';
import { suiteLanes } from '../src/suite/lanes';
import { runFixtures } from '../src/suite/run-fixtures';

const test = suite('extend in a browser');
const fixtures = ['extend-object/dom-element.js', 'extend-class/dom-elements.js'];
const missing = chromium.missing();
const isSkipped = missing && process.env.CI !== 'true';

(isSkipped ? test.skip : test)('DOM elements can be extended in Chromium', async () => {
  assert.not.ok(missing, `Chromium is needed: ${missing}`);
  const lanes = selectLanes(suiteLanes([chromium]), ['raw:plain', 'babel:modern:plain', 'swc:modern:plain']);
  const cells = await runFixtures(join(__dirname, '../fixtures'), fixtures, lanes, [chromium]).finally(chromium.close);
  assert.equal(
    cells.map(({ status, detail }) => detail ?? status),
    Array(8).fill('pass'),
  );
});

if (isSkipped) console.log(`\nSkipped the DOM test, which needs Chromium: ${missing}`);

test.run();
