import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inlineFile, inlineHelpers } from '../scripts/inline-helpers';

test('the copies that the plugins write are those of the present helpers', () => {
  const advice = 'Run npx tsx runtime/scripts/inline-helpers.ts, and then npm run build:wasm';
  assert.equal(JSON.parse(readFileSync(inlineFile, 'utf8')), JSON.parse(inlineHelpers()), advice);
});

test.run();
