// Published packages hold repaired classes. The samples are what the plugins once wrote for source.txt: add to them, and
// never change them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { types } from 'node:util';
import { runInNewContext } from 'node:vm';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { run } from './plugins';

const folder = join(__dirname, 'repair-samples');

const native = (body) => Function(`return class VendorError extends Error { ${body} }`)();
const legacy = (body) =>
  Function(`function OldError(message, extra) { this.message = message; ${body} }
    OldError.prototype = Object.create(Error.prototype, { constructor: { value: OldError, writable: true } });
    return OldError;`)();
const raiseHere = Function('return function raiseHere(Type, message, extra) { return new Type(message, extra); }')();
const start = (error) => /^(.*)\n +at (\S+)/.exec(error.stack).slice(1);

for (const name of readdirSync(folder).filter((file) => file.startsWith('format-'))) {
  const load = () => {
    globalThis.storedParents = { First: native('/* new Error() */'), Second: legacy('') };
    try {
      return { ...run(readFileSync(join(folder, name), 'utf8')), ...globalThis.storedParents };
    } finally {
      delete globalThis.storedParents;
    }
  };

  test(`the classes of ${name} make real, named errors that start at the caller`, () => {
    const classes = load();
    for (const key of ['AppError', 'RouteError', 'Gone', 'LongGone', 'FirstError', 'SecondError']) {
      for (const error of [raiseHere(classes[key], 'text'), raiseHere(classes[key], 'text')]) {
        assert.ok(error instanceof classes[key] && types.isNativeError(error), key);
        assert.equal(start(error), [`${key}: text`, 'raiseHere']);
      }
    }
    assert.is(new classes.LongGone('text', { cause: 1 }).cause, 1);
  });

  test(`the classes of ${name} keep their parents' choices`, () => {
    const { childOf, RouteError, FirstError, First } = load();
    const capturing = (after) =>
      childOf(native(`constructor(m, extra) { super(m); Error.captureStackTrace(this, VendorError); ${after} }`));
    const existing = new Error('earlier');

    assert.is(Object.getPrototypeOf(FirstError), First);
    assert.is(new RouteError(existing).constructor, Error);
    assert.is(raiseHere(childOf(legacy('this.stack = extra.stack')), 'text', existing).stack, existing.stack);
    assert.not.ok('cause' in raiseHere(capturing(''), 'text', { cause: 1 }));
    assert.ok(Object.isFrozen(raiseHere(capturing('Object.freeze(this)'), 'text')));
    const chained = raiseHere(capturing("this.stack += '\\nSee the log'"), 'text');
    assert.equal(
      [...start(chained), chained.stack.split('\n').pop()],
      ['ChildError: text', 'raiseHere', 'See the log'],
    );
    assert.is(String(new (childOf(runInNewContext('Error')))('text')), 'ChildError: text');
  });
}

test.run();
