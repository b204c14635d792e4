import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Class, Trait } from 'classwright';
import { compiled } from 'classwright/helpers';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

test('a class may have 1,000 ancestors, and one more is refused by name', () => {
  let type = Class({
    depth: 0,
    'virtual root'() {
      return this.depth;
    },
  });
  for (let depth = 1; depth <= 1000; depth++) type = type.extend({ depth });
  assert.is(type().root(), 1000);
  assert.throws(
    () => Class('Deepest').extend(type, {}),
    (error) => error.code === 'TOO_DEEP' && error.message.includes('Deepest'),
  );
});

test('output of a newer format is refused by its number', () => {
  assert.throws(
    () => compiled(2, [], [], () => []),
    (error) => error.code === 'NEWER_FORMAT' && /format 2.*upgrade/.test(error.message),
  );
});

test('classes made by use, and their instances, are collected', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const Host = Class({
    'virtual run'() {
      return [this];
    },
  });
  const Extra = Trait({
    'abstract override run'() {
      return [this, this.__super()];
    },
  });
  const references = Array.from({ length: 200 }, () => {
    const instance = Host.use(Extra)();
    instance.run();
    return [new WeakRef(instance), new WeakRef(instance.constructor)];
  }).flat();
  for (let round = 0; round < 5; round++) {
    await new Promise(setImmediate);
    collect();
  }
  // The engine's own caches may hold on to the last few.
  assert.ok(references.filter((reference) => reference.deref()).length < 20);
  assert.ok(Host.use(Extra)().isA(Extra));
});

test.run();
