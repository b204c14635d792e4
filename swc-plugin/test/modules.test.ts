import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const source = join(__dirname, '../src');
const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).map((file) => file.replaceAll('\\', '/'));

/** The files whose modules a file uses. */
function usedBy(file) {
  const uses = readFileSync(join(source, file), 'utf8').matchAll(/^(?:pub )?use (crate|super|self)::(\w+)/gm);
  const paths = [...uses].map(([, root, name]) => posix.join(root === 'crate' ? '' : posix.dirname(file), name));
  return paths.flatMap((path) => [`${path}.rs`, `${path}/mod.rs`].filter((name) => files.includes(name)));
}

test('no modules use each other in a circle', () => {
  const cleared = new Set();
  function visit(file, trail) {
    assert.not.ok(trail.includes(file), [...trail, file].join(' > '));
    if (cleared.has(file)) return;
    for (const used of usedBy(file)) visit(used, [...trail, file]);
    cleared.add(file);
  }
  for (const file of files.filter((name) => name.endsWith('.rs'))) visit(file, []);
  assert.ok(usedBy('language.rs').includes('recognise.rs'));
});

test.run();
