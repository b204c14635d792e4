// Behaviour is compared by the fixtures. This compares the text, which finds a drift before it shows.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync as esbuild } from 'esbuild';
import { globSync } from 'tinyglobby';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { countLowered, plugins } from './plugins';

/** SWC renames variables that shadow others and adds parentheses, so both are left out of the comparison. */
function canonical(code) {
  const minified = esbuild(code, { minify: true, legalComments: 'none' }).code;
  return minified.replace(/(?<![\w$])[a-zA-Z_$][\w$]?(?![\w$])/g, '_').replace(/[() ]/g, '');
}

// The minimal runtime's output is the default's, with what it imports on top.
test('both plugins lower every fixture to the same code', () => {
  const options = { invalid: 'defer', replaces: ['easejs'], errorClasses: false, runtime: 'minimal' };
  let lowered = 0;
  for (const file of globSync('**/*.js', { cwd: join(__dirname, '../fixtures'), absolute: true })) {
    const source = readFileSync(file, 'utf8');
    const [babel, swc] = [plugins.Babel, plugins.SWC].map((compile) => compile(source, options).code);
    if (!countLowered(babel) && !countLowered(swc)) continue;
    assert.is(canonical(swc), canonical(babel), file);
    lowered += countLowered(babel);
  }
  assert.ok(lowered > 500, `only ${lowered} definitions were compared`);
});

test.run();
