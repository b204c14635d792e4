import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { packageRoot } from '../src/paths';

const test = suite('error codes');

const tables = globSync('runtime/src/{kernel,features,language}/**/*refusals.json', {
  cwd: packageRoot,
  absolute: true,
});
const rejections = Object.assign({}, ...tables.map((table) => JSON.parse(readFileSync(table, 'utf8'))));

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
