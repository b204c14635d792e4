// Published packages hold compiled code. The samples are what the plugins once wrote: add to them, and never change them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Class } from 'classwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { run } from './plugins';

const folder = join(__dirname, 'samples');

for (const name of readdirSync(folder).filter((file) => file.endsWith('.txt'))) {
  const code = readFileSync(join(folder, name), 'utf8');
  const isFormat1 = name.startsWith('format-1-');

  test(`the classes of ${name} still run`, async () => {
    const { Store, Loud } = run(code);
    assert.is(code.match(/_compiled\(/g).length, isFormat1 ? 3 : 5);

    const store = Store(7);
    const { notes } = store;
    assert.is(store.put('a'), store);
    assert.equal([store.id, store.count(), store.read('a'), notes(), Store.made(), Store.LIMIT], [7, 2, 1, 'a', 11, 3]);
    assert.equal(Object.keys(store), ['id']);
    assert.equal(
      store.lend((view) => view._log),
      ['a', 'lent'],
    );
    assert.is(await store.settle(), store);

    const loud = new (Class.extend(Loud, {}))(8).put('b');
    loud.label = ' first ';
    assert.equal([loud.read('B'), loud.label, loud.tone(), loud.count()], [2, 'first!', 'weak and loud', 2]);
  });

  if (!isFormat1)
    test(`a subclass in ${name} still overrides a field and a method`, () => {
      assert.is(run(code).Double(10).next(), 'at 12');
    });

  test(`the errors of ${name} are still repaired`, () => {
    const { Store, StoreError, MissingError } = run(code);
    assert.throws(
      () => Store(1).read('x'),
      (error) =>
        error instanceof MissingError && error instanceof StoreError && error.stack.startsWith('MissingError: No x\n'),
    );
  });
}

test.run();
