// What fixtures cannot show of classwright/errors: stored data, workers, Node's own errors, and sizes and depths.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual, types } from 'node:util';
import { Worker } from 'node:worker_threads';
import { defineError, deserializeError, fullStack, printf, serializeError } from 'classwright/errors';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Limit } from './sample-classes';

const throughJson = (error, classes) => deserializeError(JSON.parse(JSON.stringify(serializeError(error))), classes);

function workerWithLateError(statement) {
  const source = `const { parentPort } = require('node:worker_threads');
    const { defineError, serializeError } = require(${JSON.stringify(require.resolve('classwright/errors'))});
    const Late = defineError('jobs.Late', { fields: { by: 0 }, message: 'Late by {{by}}' });
    ${statement}`;
  return new Worker(source, { eval: true, execArgv: [] });
}

test('an error that was stored in format 1 still opens, and is still what is written', () => {
  const OutOfStock = defineError('shop.OutOfStock', { fields: { item: '', details: null }, message: 'No {{item}}' });
  const stored = JSON.parse(readFileSync(join(__dirname, 'samples/error-format-1.json'), 'utf8'));
  const error = deserializeError(stored);
  const [supplier, again] = error.cause.errors;

  assert.ok(types.isNativeError(error) && error instanceof OutOfStock && error.cause instanceof AggregateError);
  assert.equal([error.message, error.stack, Object.keys(error)], [stored.message, stored.stack, ['item', 'details']]);
  assert.equal(Object.keys(error.details), ['$price', '__proto__', 'odd', 'owner']);
  const odd = [undefined, 9007199254740993n, new Date(86400000), /a+/i, new Map([['a', 1]]), new Set([1])];
  assert.ok(isDeepStrictEqual([error.details.$price, error.details.odd], [NaN, odd]));
  assert.ok(error.details.owner === error && again === supplier && supplier.constructor === Error);
  assert.equal([String(supplier), supplier.code], ['SupplierError: Closed', 'E_CLOSED']);
  assert.equal(serializeError(error), stored);

  error.item = 'milk';
  assert.is(error.stack, 'OutOfStock: No milk left (order 7)\n    at order (shop.js:3:9)');
});

test('an error that was stored in format 2 opens, and is what is written', () => {
  const stored = JSON.parse(readFileSync(join(__dirname, 'samples/error-format-2.json'), 'utf8'));
  const error = deserializeError(stored, Limit);
  assert.equal([`${error.body}`, [...error.samples], error.url.search], ['hi', [1.5], '?b=1']);
  assert.equal([error.query.get('b'), error.headers.get('retry-after')], ['1', '30']);
  assert.equal(error.cause.toJSON(), { seconds: 30 });
  assert.equal(serializeError(error), stored);
});

test('an error that a worker posts keeps its class, its cause and its live message', async () => {
  const Late = defineError('jobs.Late', { fields: { by: 0 }, message: 'Late by {{by}}' });
  const worker = workerWithLateError("parentPort.postMessage(serializeError(Late({ by: 5n, cause: TypeError('t') })))");
  const error = deserializeError((await once(worker, 'message'))[0]);
  assert.ok(error instanceof Late && error.cause instanceof TypeError && error.by === 5n);
  error.by = 6;
  assert.match(error.stack, /^Late: Late by 6\n {4}at /);
});

test('a live error that a worker throws keeps its message and fields', async () => {
  const [error] = await once(workerWithLateError('throw Late({ by: 5 })'), 'error');
  assert.equal([error.name, error.message, error.by], ['Late', 'Late by 5', 5]);
});

test('a class that extends DOMException starts its stack at the caller', () => {
  const Aborted = defineError('Aborted', { extends: DOMException });
  const raiseHere = () => [Aborted('stop')];
  assert.match(raiseHere()[0].stack, /^Aborted: stop\n.*raiseHere/);
});

test('a revoked Proxy stops neither serializing nor printing', () => {
  const { proxy, revoke } = Proxy.revocable([], {});
  revoke();
  const error = Object.assign(new Error('outer', { cause: proxy }), { errors: proxy });
  assert.match(throughJson(error).errors, /^\[Unreadable: TypeError/);
  assert.match(fullStack(error), /^Error: outer\n.*\nCaused by: /s);
});

test('500 causes make the round trip, and one more is refused by name', () => {
  let error = new Error('root');
  for (let depth = 0; depth < 500; depth++) error = new Error('wrapped', { cause: error });
  let copy = deserializeError(structuredClone(serializeError(error)));
  for (let depth = 0; depth < 500; depth++) copy = copy.cause;
  assert.is(copy.message, 'root');
  assert.throws(
    () => serializeError(new Error('too many', { cause: error })),
    (refusal) => refusal.code === 'ERROR_TOO_DEEP' && refusal.message.includes('500'),
  );
});

// At this size, work that grew with the square of the length would never end.
test('messages and stacks of 10 MB come through whole', () => {
  const Big = defineError('Big', { args: printf, message: '<{{message}}>', append: { file: 'in %s' } });
  for (const unit of [' ', '{{', '@:', '\n    at frame (file:1:2)']) {
    const text = unit.repeat(1e7 / unit.length);
    const error = Object.assign(Big(text), { file: 'f' });
    const copy = throughJson(error, [Big]);
    assert.ok(copy.message === `<${text}> in f` && copy.stack === error.stack);
    assert.ok(fullStack(new AggregateError([copy])).length > text.length);
  }
});

test.run();
