import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import rejections from '../../runtime/src/features/checks/refusals.json';
import { packageRoot } from '../src/paths';

const test = suite('error codes');

test('the language reference lists every code, with its type', () => {
  const page = readFileSync(join(packageRoot, 'docs/language.md'), 'utf8');
  const rows = [...page.matchAll(/^\| `([A-Z_]+)` \| (\w*Error) \| \S/gm)];
  assert.equal(
    rows.map(([, code, type]) => `${code} ${type}`).sort(),
    Object.entries(rejections)
      .map(([code, [type]]) => `${code} ${type}`)
      .sort(),
  );
});

test.run();
