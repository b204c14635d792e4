import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { currentStamp, stampFile } from '../scripts/stamp';

test('the committed Wasm was built from these sources', () => {
  assert.equal(
    currentStamp(),
    JSON.parse(readFileSync(stampFile, 'utf8')),
    'The Wasm is stale: run `npm run build:wasm`',
  );
});

test('the committed Wasm holds no path of the machine that built it', () => {
  for (const folder of ['swc', 'swc-1.15']) {
    assert.not.match(
      readFileSync(`${__dirname}/../../${folder}/classwright.wasm`, 'latin1'),
      /\/(home|root|Users|tmp)\/[\w.]/,
    );
  }
});

test.run();
