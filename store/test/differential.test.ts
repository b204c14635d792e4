// Generated queries run on memory(), on mongodb() and on the bare driver, which is the reference.
// SEED and ROUNDS in the environment choose other and longer runs.
import { inspect } from 'node:util';
import { memory, store } from 'classwright/store';
import { mongodb } from 'classwright/store/mongodb';
import fc from 'fast-check';
import { BSONRegExp } from 'mongodb';
import * as assert from 'uvu/assert';
import { documents, filters, sorts, updates, withOps } from './parts/generators';
import { mongoSuite } from './parts/suites';

const test = mongoSuite('memory() against mongod');
const seed = Number(process.env.SEED ?? 1);
const rounds = Number(process.env.ROUNDS ?? 20);

class Thing {}

const show = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true });
const sample = (arbitrary, round, numRuns) =>
  fc.sample(arbitrary, { seed: seed * 100_000 + round, numRuns, unbiased: true });
const toDocument = ({ id, ...fields }) => ({ _id: id, ...fields });
const fromDocument = ({ _id, ...fields }) => ({ id: _id, ...fields });
const thingOf = (fields) => Object.assign(new Thing(), fields);

/** The driver would drop the flag `s`, and send `g` in its place. */
function forDriver(value) {
  if (value instanceof RegExp) return new BSONRegExp(value.source, value.flags.replace('g', ''));
  if (Array.isArray(value)) return value.map(forDriver);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, forDriver(inner)]));
}

/** As text, in which the order of keys shows. */
function outcomeOf(work, refusal) {
  return work().then(show, (error) =>
    error.name === 'MongoServerError' ? refusal(error) : (error.code ?? error.stack),
  );
}

async function setUp(db, name, options = {}) {
  const raw = db.collection(`${name}-raw`, { promoteBuffers: true });
  const stores = [store(Thing, memory(), options), store(Thing, mongodb(db, name), options)];
  const tally = new Map();
  const differences = [];
  return {
    raw,
    async fill(records) {
      await raw.deleteMany({});
      if (records.length) await raw.insertMany(records.map(toDocument));
      for (const things of stores) {
        await things.removeAll({});
        await things.saveAll(records.map(thingOf));
      }
    },
    async compare(what, onDriver, onStore, refusal) {
      const expected = await outcomeOf(onDriver, refusal);
      const [inMemory, inMongo] = await Promise.all(stores.map((things) => outcomeOf(() => onStore(things), refusal)));
      if (inMemory !== expected || inMongo !== expected)
        differences.push(
          `${what(expected, inMemory)}\n  driver ${expected}\n  memory ${inMemory}\n  mongodb ${inMongo}`,
        );
      const kind = /^[A-Z_]+$/.test(expected) ? 'refused' : expected === '[]' ? 'empty' : 'answered';
      tally.set(kind, (tally.get(kind) ?? 0) + 1);
    },
    finish() {
      if (process.env.ROUNDS) console.log(name, tally, `${differences.length} differ`);
      assert.is(
        differences.length,
        0,
        differences
          .sort((a, b) => a.length - b.length)
          .slice(0, 6)
          .join('\n'),
      );
      assert.ok(tally.get('refused') > 0 && tally.get('answered') > rounds, show(tally));
    },
  };
}

const idsOf = (things) => Array.from(things, (thing) => thing.id ?? thing._id);

/** The first record on which two lists of keys disagree. */
function culprit(records, one, other) {
  const [left, right] = [one, other].map((text) => text.match(/\d+/g) ?? []);
  const at = [...left, ''].findIndex((id, position) => id !== right[position]);
  return show([records[left[at]], records[right[at]]]);
}

test('filters', async ({ db }) => {
  const { raw, fill, compare, finish } = await setUp(db, 'filters');
  for (let round = 0; round < rounds; round++) {
    const [records] = sample(documents, round, 1);
    await fill(records);
    for (const filter of sample(filters, round, 60)) {
      await compare(
        (...lists) => `${show(filter)} on ${culprit(records, ...lists)}`,
        () => raw.find(forDriver(filter)).toArray().then(idsOf),
        (things) => things.find(withOps(filter)).then(idsOf),
        () => 'BAD_FILTER',
      );
    }
  }
  finish();
});

test('sorts and pages', async ({ db }) => {
  const { raw, fill, compare, finish } = await setUp(db, 'sorts');
  for (let round = 0; round < rounds; round++) {
    const [records] = sample(documents, round, 1);
    await fill(records);
    for (const [at, sort] of sample(sorts, round, 20).entries()) {
      const page = at % 4 ? {} : { skip: 2, limit: 5 };
      await compare(
        (...lists) => `${show(sort)} on ${culprit(records, ...lists)}`,
        () =>
          raw
            .find({}, { sort: { ...sort, _id: 1 }, ...page })
            .toArray()
            .then(idsOf),
        (things) => things.find({}, { sort, ...page }).then(idsOf),
        () => 'BAD_FILTER',
      );
    }
  }
  finish();
});

test('updates', async ({ db }) => {
  const { raw, fill, compare, finish } = await setUp(db, 'updates');
  for (let round = 0; round < rounds; round++) {
    const records = sample(documents, round, 4)
      .flat()
      .map((record, id) => ({ ...record, id }));
    await fill(records);
    for (const [id, update] of sample(updates, round, records.length).entries()) {
      const given = update.$pull ? { ...update, $pull: withOps(update.$pull) } : update;
      await compare(
        () => `${show(update)} on ${show(records[id])}`,
        () => raw.findOneAndUpdate({ _id: id }, forDriver(update), { returnDocument: 'after' }).then(fromDocument),
        (things) => things.patch(id, given).then((thing) => ({ ...thing })),
        () => 'BAD_UPDATE',
      );
    }
    await compare(
      () => 'the records, after the refused updates too',
      async () => (await raw.find().toArray()).map(fromDocument),
      async (things) => Array.from(await things.find(), (thing) => ({ ...thing })),
    );
  }
  finish();
});

for (const fields of [{ a: 1 }, { 'a.b': 1 }, { a: 1, b: -1 }, { 'a.a': 1, 'a.b': 1 }]) {
  test(`a unique index of ${Object.keys(fields)}`, async ({ db }) => {
    const { raw, fill, compare, finish } = await setUp(db, `unique-${Object.keys(fields)}`, {
      indexes: [{ fields, unique: true }],
    });
    await raw.createIndex(fields, { unique: true });
    const paths = Object.keys(fields);
    for (let round = 0; round < rounds; round++) {
      await fill([]);
      const [records] = sample(documents, round, 1);
      for (const record of records) {
        await compare(
          () => `${show(record)} after ${show(records.slice(0, record.id))}`,
          () => raw.insertOne(toDocument(record)).then(() => 'saved'),
          (things) => things.save(thingOf(record)).then(() => 'saved'),
          (error) => (error.code === 11000 ? 'DUPLICATE' : 'NOT_STORABLE'),
        );
      }
      for (const value of [0, 1, 'a', true, new Date(0)]) {
        const filter = Object.fromEntries(paths.map((path) => [path, value]));
        await compare(
          () => `${show(filter)} on ${show(records)}`,
          () => raw.find(filter).toArray().then(idsOf),
          (things) => things.find(filter).then(idsOf),
        );
      }
    }
    finish();
  });
}

test.run();
