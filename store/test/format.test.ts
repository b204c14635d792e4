// Records that a release wrote, which every later one must open whole. The samples are never regenerated.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Class } from 'classwright';
import { fromPlain } from 'classwright/model';
import { store, webStorage } from 'classwright/store';
import { mongodb } from 'classwright/store/mongodb';
import { BSON } from 'mongodb';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { mongoSuite } from './parts/suites';

const Line = Class('Line', { sku: '', due: null, 'static serialize': { due: Date } });
const Order = Class('Order', {
  id: undefined,
  revision: 0,
  buyer: '',
  lines: [],
  'private _pin': '',
  pin() {
    return this._pin;
  },
  'static serialize': { buyer: 'customer', lines: [Line], _pin: 'pin' },
});
const Gift = Class('Gift').extend(Order, { card: null, 'static serialize': { card: Buffer } });
const options = { version: 'revision', subclasses: [Gift] };

const newOrders = () => [
  fromPlain(Order, { id: 7, customer: 'Zoë', pin: '1234', lines: [{ sku: 'a', due: new Date(86_400_000) }] }),
  fromPlain(Order, { id: '0123456789abcdef01234567' }),
  fromPlain(Gift, { id: 'a/b é', card: Buffer.from('hi') }),
];
const sample = (name) => JSON.parse(readFileSync(join(__dirname, 'samples', name), 'utf8'));

async function assertWhole(orders) {
  const expected = newOrders().map((order) => Object.assign(order, { revision: 1 }));
  const found = await Promise.all(expected.map(({ id }) => orders.get(id)));
  const parts = (list) => list.map((order) => [order.constructor, order.pin(), { ...order }]);
  assert.equal(parts(found), parts(expected));
  assert.is(await orders.count(), 3);
}

/** Only the names and texts of the items matter here. web-storage.test.ts has a real one. */
const storageOf = (items) => ({
  get length() {
    return Object.keys(items).length;
  },
  key: (at) => Object.keys(items)[at],
  getItem: (name) => items[name] ?? null,
  setItem: (name, text) => Object.assign(items, { [name]: text }),
});

const test = suite('stored records');

test('the items of a web storage open, and are still what is written', async () => {
  await assertWhole(store(Order, webStorage(storageOf(sample('web-storage-1.json')), 'shop/orders'), options));
  const items = {};
  await store(Order, webStorage(storageOf(items), 'shop/orders'), options).saveAll(newOrders());
  assert.equal(items, sample('web-storage-1.json'));
});

test.run();

const withMongod = mongoSuite('stored documents');

withMongod('the documents of MongoDB open, and are still what is written', async ({ db }) => {
  await db.collection('old').insertMany(BSON.EJSON.deserialize(sample('mongodb-1.json')));
  await assertWhole(store(Order, mongodb(db, 'old'), options));
  await store(Order, mongodb(db, 'new'), options).saveAll(newOrders());
  assert.equal(BSON.EJSON.serialize(await db.collection('new').find().toArray()), sample('mongodb-1.json'));
});

withMongod.run();
