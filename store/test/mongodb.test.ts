import { inspect } from 'node:util';
import { op, store } from 'classwright/store';
import { mongodb } from 'classwright/store/mongodb';
import * as driver6 from 'mongodb';
import * as driver7 from 'mongodb-7';
import * as assert from 'uvu/assert';
import { addContract } from './contract';
import { Anything, anything, listOf, namesOf, refused, User, uniqueName, user } from './contract/shared';
import { freePort, startMongod } from './parts/mongod';
import { mongoSuite } from './parts/suites';

const test = mongoSuite('mongodb()', ['--setParameter', 'enableTestCommands=1']);
const { Decimal128, ObjectId, UUID } = driver6;

test.before(async (context) => {
  context.client7 = await driver7.MongoClient.connect(context.mongod.url);
});
test.after(({ client7 }) => client7?.close());

addContract(test, 'driver 6', ({ mongod }, name) => mongodb(`${mongod.url}/test`, name));
addContract(test, 'driver 7', ({ client7 }, name) => mongodb(client7.db('test'), name));

test('a record is an ordinary document, with an ObjectId and real dates', async ({ db }) => {
  const users = store(User, mongodb(db, 'ordinary'));
  const { id, ...fields } = await users.save(user({ joined: new Date(5) }));
  assert.equal(await users.raw.findOne(), { _id: new ObjectId(id), ...fields });
  assert.is((await users.get(new ObjectId(id))).id, id);
  await users.close();
  assert.is(await db.collection('ordinary').countDocuments(), 1);
});

test("other programs' keys and types stay what they are", async ({ db }) => {
  const things = store(Anything, mongodb(db, 'foreign'));
  const fields = {
    price: new Decimal128('1.10'),
    big: driver6.Long.fromString('9007199254740993'),
    pattern: /a/i,
    id: 'their own',
  };
  const ids = [new ObjectId().toHexString(), new UUID(), new Date(0), { part: 1 }];
  await things.raw.insertMany(ids.map((_id) => ({ _id, list: [fields], ...fields })));
  for (const thing of await things.find()) {
    thing.list.push(1);
    await things.save(thing);
  }
  assert.equal(
    await things.raw.find().toArray(),
    ids.map((_id) => ({ _id, list: [fields, 1], ...fields })),
  );
  assert.equal(
    [await things.count({ id: ids[0] }), await things.remove(ids[0]), await things.remove(ids[1])],
    [1, true, true],
  );
});

test('each reads a batch at a time, and leaves no cursor open', async ({ db }) => {
  const things = store(Anything, mongodb(db, 'batches'));
  await things.saveAll(Array.from({ length: 2500 }, (_, at) => anything({ at })));
  const openCursors = async () => (await db.command({ serverStatus: 1 })).metrics.cursor.open.total;
  for await (const _ of things.each()) {
    assert.is(await openCursors(), 1);
    break;
  }
  assert.is(await openCursors(), 0);
  assert.is((await listOf(things.each())).length, 2500);
});

test('a batch of changes says which record was stale, and the rest can be saved again', async ({ db }) => {
  const users = store(User, mongodb(db, 'stale'), { version: 'visits' });
  const batch = await users.saveAll(Array.from({ length: 50 }, () => user()));
  const [stale] = batch.slice(20);
  await users.patch(stale.id, { $set: { name: 'theirs' } });
  for (const one of batch) one.age = 1;
  assert.is((await refused(users.saveAll(batch), 'CONFLICT')).key, stale.id);
  await users.saveAll(batch.filter((one) => one !== stale));
  assert.is(await users.count({ age: 1, visits: 2 }), 49);
});

test('an insert that is made but not acknowledged is not made again', async ({ db, client }) => {
  const users = store(User, mongodb(db, 'unacknowledged'));
  const data = {
    failCommands: ['insert'],
    writeConcernError: { code: 64, errmsg: 'waiting for replication timed out' },
  };
  for (const batch of [[user()], [user(), user()]]) {
    await client.db('admin').command({ configureFailPoint: 'failCommand', mode: { times: 1 }, data });
    await refused(users.saveAll(batch), 'REQUEST_FAILED');
    await users.saveAll(batch.map((one) => Object.assign(one, { name: 'again' })));
    assert.equal(namesOf(await users.find()), namesOf(batch));
    assert.is(await users.removeAll({ id: op({ $in: batch.map(({ id }) => id) }) }), batch.length);
  }
});

test('a write that is aborted after it was sent is still known to its instance', async ({ db, client }) => {
  const users = store(User, mongodb(db, 'aborted'));
  await users.count();
  const data = { failCommands: ['insert'], blockConnection: true, blockTimeMS: 300 };
  await client.db('admin').command({ configureFailPoint: 'failCommand', mode: { times: 1 }, data });
  const one = user();
  assert.is(await users.save(one, { signal: AbortSignal.timeout(50) }).catch(({ name }) => name), 'TimeoutError');
  await users.save(one);
  assert.is(await users.count(), 1);
});

test('what MongoDB cannot hold is NOT_STORABLE', async ({ db }) => {
  const things = store(Anything, mongodb(db, 'unstorable'));
  const saved = await things.save(anything({}));
  for (const value of ['x'.repeat(16.5 * 2 ** 20), 'x'.repeat(18 * 2 ** 20), { 'a\0': 1 }]) {
    await refused(things.save(anything({ value })), 'NOT_STORABLE');
    await refused(things.saveAll([anything({}), anything({ value })]), 'NOT_STORABLE');
    await refused(things.save(Object.assign(saved, { value })), 'NOT_STORABLE');
  }
  await refused(things.save(anything({ _id: 1 })), 'NOT_STORABLE');
  assert.is(await things.count(), 1);
});

test('a store whose server was not there connects once it is', async () => {
  const port = await freePort();
  const users = store(User, mongodb(`mongodb://127.0.0.1:${port}/test?serverSelectionTimeoutMS=500`, 'users'));
  const one = user();
  await refused(users.save(one), 'REQUEST_FAILED');
  const late = await startMongod([], port);
  try {
    await users.save(one);
    assert.is(await users.count(), 1);
  } finally {
    await users.close();
    await late.kill();
  }
});

test('an index that exists under another name serves, and one that cannot be made stops writes', async ({ db }) => {
  await db.collection('named').createIndex({ name: 1 }, { unique: true, name: 'theirs' });
  await store(User, mongodb(db, 'named'), uniqueName).ready();
  await db.collection('twins').insertMany([{ name: 'a' }, { name: 'a' }]);
  const users = store(User, mongodb(db, 'twins'), uniqueName);
  await refused(users.save(user()), 'DUPLICATE');
  assert.is(await users.count(), 2);
  await users.raw.deleteOne();
  await users.save(user());
});

test('slow and unindexed queries are reported', async ({ db }) => {
  const reports = [];
  const open = (slow) =>
    store(User, mongodb(db, 'slow', { slow: { report: (query) => reports.push(query), ...slow } }), uniqueName);
  const users = open({ ms: 60_000 });
  const one = await users.save(user({ name: 'a' }));
  await Promise.all([
    users.find(),
    users.first({ name: 'a' }),
    users.get(one.id),
    users.patch(one, { $inc: { age: 1 } }),
  ]);
  assert.equal(reports, []);
  await users.find({ age: 1 });
  const [{ ms, plan, ...report }] = reports;
  assert.equal(
    [report, typeof ms, plan.stage],
    [{ collection: 'slow', filter: { age: 1 }, reason: 'unindexed' }, 'number', 'COLLSCAN'],
  );
  await Promise.all([
    users.first({ age: 1 }),
    users.count({ age: 1 }),
    listOf(users.each({ age: 1 })),
    users.removeAll({ age: 9 }),
  ]);
  await open({ ms: 0 }).patch(one.id, { $inc: { age: 1 } });
  // MongoDB 8 has a stage of its own for one value of a unique index.
  const detect = ({ stage }) => ['FETCH', 'EXPRESS_IXSCAN'].includes(stage) && 'not covered';
  await open({ ms: 60_000, detect }).find({ name: 'a' });
  assert.equal(
    reports.map(({ reason }) => reason),
    [...Array(5).fill('unindexed'), 'slow', 'not covered'],
  );
});

test('no error holds the password of a URL', async ({ mongod }) => {
  const nobody = `127.0.0.1:${await freePort()}/?serverSelectionTimeoutMS=50`;
  for (const [url, code] of [
    [`mongodb://me:secret@${nobody}`, 'REQUEST_FAILED'],
    [mongod.url.replace('//', '//me:secret@'), 'REQUEST_FAILED'],
    ['mongodb://me:secret@', 'BAD_OPTION'],
    [`mongodb://me:a/secret@${nobody}`, 'BAD_OPTION'],
    [`mongo://me:secret@${nobody}`, 'BAD_OPTION'],
  ]) {
    let users = { close() {} };
    const count = async () => {
      users = store(User, mongodb(url, 'users'));
      await users.count();
    };
    assert.not.match(inspect([await refused(count(), code), users], { depth: null }), 'secret');
    await users.close();
  }
});

test.run();
