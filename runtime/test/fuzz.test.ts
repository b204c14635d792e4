// Damages stored data with seeded mutations. Each reader gives a value or a coded refusal, and touches no prototype.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Class } from 'classwright';
import { defineError, deserializeError } from 'classwright/errors';
import { fromPlain, parse } from 'classwright/model';
import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { Account, Limit, Money } from './sample-classes';

const test = suite('fuzz');
const numRuns = Number(process.env.FUZZ_RUNS ?? 1500);
const sample = (name) => JSON.parse(readFileSync(join(__dirname, `samples/${name}.json`), 'utf8'));

const User = Class('User', { name: '', 'readonly id': 0, greet() {} });
const Order = Class('Order', {
  'static serialize': {
    id: 'no',
    placed: Date,
    buyers: [User],
    total: Money,
    tags: { deserialize: (text) => text.split(',') },
    file: Buffer,
    link: URL,
    codes: Set,
  },
});
const OutOfStock = defineError('shop.OutOfStock', { fields: { item: '', details: null }, message: 'No {{item}}' });
const classes = [User, Order, Account, Money, Limit, OutOfStock];

const KEYS =
  `$type $class $error $json $fromJSON $unlisted $given $template value __proto__ $__proto__ constructor prototype
  toString toJSON name message stack cause template __trace greet item tags length`.split(/\s+/);
const WORDS = `ref Date Map Set RegExp URL Headers URLSearchParams Buffer Float64Array DataView dictionary bigint number
  undefined User Order Money Account Limit DOMException AggregateError shop.OutOfStock __proto__ constructor {{stack}}`.split(
  /\s+/,
);
const ODD = [
  null,
  true,
  0,
  1,
  2,
  -1,
  1e99,
  '',
  [],
  {},
  [[]],
  ['__proto__'],
  ['constructor', 'prototype'],
  { polluted: 1 },
];

const put = (holder, key, value) =>
  Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
const placesIn = (holder) =>
  holder && typeof holder === 'object'
    ? Object.keys(holder).flatMap((key) => [[holder, key], ...placesIn(holder[key])])
    : [];

const mutation = fc.record({
  kind: fc.constantFrom('replace', 'graft', 'add', 'rename', 'remove'),
  at: fc.nat(),
  from: fc.nat(),
  key: fc.constantFrom(...KEYS),
  value: fc.constantFrom(...WORDS, ...ODD),
});

function mutated(original, mutations) {
  const data = structuredClone(original);
  for (const { kind, at, from, key, value } of mutations) {
    const places = placesIn(data);
    if (!places.length) break;
    const [holder, name] = places[at % places.length];
    const [source, sourceName] = places[from % places.length];
    const newKey = Array.isArray(holder) ? holder.length : key;
    if (kind === 'graft') put(holder, name, structuredClone(source[sourceName]));
    else if (kind === 'rename') put(holder, newKey, holder[name]);
    else if (kind !== 'remove') put(holder, kind === 'add' ? newKey : name, structuredClone(value));
    if (kind === 'rename' || kind === 'remove') delete holder[name];
  }
  return JSON.stringify(data);
}

function fuzz(original, read, codes) {
  const guarded = [Object, Array, Function, Error, Map, ...classes].flatMap((type) => [type, type.prototype]);
  const snapshot = () => guarded.map((object) => Object.getOwnPropertyNames(object));
  const before = snapshot();
  let refused = 0;
  const property = fc.property(fc.array(mutation, { minLength: 1, maxLength: 3 }), (mutations) => {
    try {
      const value = read(mutated(original, mutations));
      assert.not.ok(value && Object.getPrototypeOf(value)?.polluted);
    } catch (error) {
      if (!codes.test(error.code)) throw error;
      refused++;
    }
  });
  fc.assert(property, { seed: 15, numRuns });
  assert.equal(snapshot(), before);
  assert.ok(refused > numRuns / 20 && refused < numRuns * 0.95, `${refused} of ${numRuns} were refused`);
}

for (const version of [1, 2]) {
  test(`deserializeError, on format ${version}`, () => {
    const read = (text) => deserializeError(JSON.parse(text), [Limit]);
    fuzz(sample(`error-format-${version}`), read, /^(BAD_ERROR_DATA|NEWER_ERROR_DATA)$/);
  });

  test(`parse, on format ${version}`, () => {
    const read = (text) => parse(text, classes);
    fuzz(sample(`model-format-${version}`), read, /^(MALFORMED|NEWER_DATA|UNLISTED_CLASS|CANNOT_REVIVE)$/);
  });
}

test('fromPlain', () => {
  const order = { no: 1, placed: '2020-01-02', buyers: [{ id: 1, name: 'Ada' }], total: { cents: 5 }, tags: 'a,b' };
  const more = { file: 'aGk=', link: 'https://a.test/', codes: [1], extra: { list: [{}] } };
  fuzz({ ...order, ...more }, (text) => fromPlain(Order, text), /^CANNOT_REVIVE$/);
});

test.run();
