import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual, types } from 'node:util';
import { runInNewContext } from 'node:vm';
import { Class } from 'classwright';
import { checked, parse, stringify, validate } from 'classwright/model';
import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import { Account, Money } from './sample-classes';

const test = suite('model');
const seeded = { seed: 8, numRuns: 300 };
const hasCode = (code) => (error) => error.code === code;

function withoutJson(work) {
  const json = JSON;
  delete globalThis.JSON;
  try {
    return work();
  } finally {
    globalThis.JSON = json;
  }
}

test('zod schemas are rules, at the root, beneath a key and for an argument', () => {
  const Line = z.object({ price: z.number().min(0, 'too low') });
  const problem = (path) => [{ path, message: 'too low' }];
  assert.equal(validate({ price: 1 }, Line), []);
  assert.equal(validate({ price: -1 }, Line), problem('price'));
  assert.equal(
    validate({ lines: [{ price: -1 }] }, { lines: z.array(Line), note: z.string().optional() }),
    problem('lines[0].price'),
  );
  assert.equal(validate(Class({ price: -1, 'static rules': Line })()), problem('price'));
  assert.throws(() => checked({ line: Line }, null, (line) => line)({ price: -1 }), /line\.price too low/);
});

test('an async zod schema is refused rather than passed', () => {
  const schema = z.string().refine(async () => false);
  assert.throws(() => validate('a', schema), hasCode('ASYNC_RULE'));
});

test('validating endlessly deep data stops at the limit', () => {
  const rules = {};
  rules['?next'] = rules;
  let list = {};
  for (let at = 0; at < 100_000; at++) list = { next: list };
  assert.throws(() => validate(list, rules), hasCode('NESTED_TOO_DEEP'));
});

test('text that was stored in format 1 still opens, and is still what is written', () => {
  const User = Class('User', { name: '' });
  const Order = Class('Order', { id: 0, 'static serialize': { id: 'no' } });
  const text = readFileSync(join(__dirname, 'samples/model-format-1.json'), 'utf8');
  const order = parse(text, [Order, User]);

  assert.ok(order instanceof Order && order.buyer instanceof User);
  assert.is(order.buyer, order.payer);
  assert.equal([order.id, order.placed, order.buyer.name], [7, new Date(86400000), 'Ada']);
  assert.equal(Object.keys(order.notes), ['$class', '__proto__']);
  assert.equal(order.odd.slice(0, 3), [undefined, NaN, 9007199254740993n]);
  assert.equal(order.odd.slice(4, 7), [/a+/i, new Map([['a', 1]]), new Set([1])]);
  assert.ok(types.isNativeError(order.failure) && order.failure instanceof RangeError);
  assert.equal([order.failure.message, order.failure.cause, Object.keys(order.failure)], ['Too many', 'stock', []]);
  assert.equal(JSON.parse(stringify(order)), JSON.parse(text));
});

test('text that was stored in format 2 opens, and is what is written', () => {
  const text = readFileSync(join(__dirname, 'samples/model-format-2.json'), 'utf8');
  const account = parse(text, [Account, Money]);
  assert.equal(JSON.parse(stringify(account)), JSON.parse(text));
  assert.ok(account.self === account && account.limit instanceof Money && account.page instanceof URL);
  assert.equal([account.deposit(1), [...account.photo]], [51, [1, 2, 3]]);
});

test('any data makes the round trip', () => {
  const key = fc.oneof(fc.string(), fc.constantFrom('$type', '$class', '$$', '$__proto__', '__proto__', 'constructor'));
  const values = [fc.double(), fc.string(), fc.constantFrom(undefined, null), fc.date({ noInvalidDate: true })];
  const data = fc.anything({ key, values, withBigInt: true, withMap: true, withSet: true, withNullPrototype: true });
  fc.assert(
    fc.property(data, (value) => isDeepStrictEqual(parse(stringify(value)), value)),
    seeded,
  );
});

test('an engine without JSON reads and writes the same text', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
      const [text, native] = [withoutJson(() => stringify(value)), stringify(value)];
      const read = withoutJson(() => parse(native));
      return isDeepStrictEqual(JSON.parse(text), JSON.parse(native)) && isDeepStrictEqual(read, parse(native));
    }),
    seeded,
  );
});

test('endlessly deep text stops at the limit', () => {
  const deep = `{"classwright":1,"value":${'['.repeat(100_000)}${']'.repeat(100_000)}}`;
  assert.throws(() => parse(deep), hasCode('NESTED_TOO_DEEP'));
});

test('data from another realm is stored like any other', () => {
  const source = '({ list: [new Date(5), new Map([[1, /a/]])] })';
  assert.is(stringify(runInNewContext(source)), stringify({ list: [new Date(5), new Map([[1, /a/]])] }));
  assert.instance(parse(stringify(runInNewContext('new TypeError("a")'))), TypeError);
});

test("Node's own objects are stored whole or refused", () => {
  const Feed = Class('Feed').extend(EventEmitter, { title: 'news' });
  const feed = parse(stringify(Feed()), [Feed]);
  const heard = [];
  feed.on('item', (item) => heard.push(item)).emit('item', feed.title);
  assert.equal(heard, ['news']);
  assert.equal(parse(stringify(new AggregateError([new Error('a')], 'b'))).errors[0].message, 'a');
  for (const value of [new (class Pixels extends Uint8Array {})(1), Promise.resolve(), new WeakMap(), Object(1)])
    assert.throws(() => stringify(value), hasCode('NOT_STORABLE'));
});

test.run();
