import { effect, reactive } from '@vue/reactivity';
import { Class } from 'classwright';
import { memory, op, rest, store, webStorage } from 'classwright/store';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { addContract } from './contract';
import { Anything, anything, listOf, refused, User, uniqueName, user } from './contract/shared';

const test = suite('memory()');

addContract(test, 'contract', memory);

test('a key or a unique value is found without a scan', async () => {
  const users = store(User, memory(), uniqueName);
  const [{ id }] = await users.saveAll([user({ name: 'a' }), user({ name: 'b' })]);
  users.raw.keys = () => assert.unreachable('scanned');
  for (const filter of [{ id }, { name: 'a', age: 0 }, { name: op({ $in: ['a', 'z'] }) }])
    assert.is(await users.count(filter), 1);
  await refused(users.save(user({ name: 'a' })), 'DUPLICATE');
  assert.match(await users.count({ age: 0 }).catch(({ message }) => message), 'scanned');
});

test('no write is made until the indexes exist', async () => {
  const shared = memory();
  const [twin] = await store(User, shared).saveAll([user({ name: 'a' }), user({ name: 'a' })]);
  const users = store(User, shared, uniqueName);
  await refused(users.ready(), 'DUPLICATE');
  await refused(users.save(user({ name: 'b' })), 'DUPLICATE');
  await store(User, shared).remove(twin);
  await users.save(user({ name: 'b' }));
  await refused(store(User, shared).save(user({ name: 'b' })), 'DUPLICATE');
});

test('each goes on past a batch while records are removed', async () => {
  const users = store(User);
  await users.saveAll(Array.from({ length: 2500 }, (_, age) => user({ age })));
  const ages = [];
  for await (const one of users.each({}, { sort: { age: -1 } })) ages.push((await users.remove(one)) && one.age);
  assert.equal(
    ages,
    Array.from({ length: 2500 }, (_, at) => 2499 - at),
  );
  assert.equal(await listOf(users.each()), []);
});

test('dates and bytes are copied both ways', async () => {
  const things = store(Anything);
  const thing = await things.save(anything({ at: new Date(1), bytes: Buffer.from('a') }));
  for (const each of [thing, await things.first()]) each.bytes[0] = each.at.setTime(2);
  assert.equal({ ...(await things.first()) }, { id: thing.id, at: new Date(1), bytes: Buffer.from('a') });
  await things.save(thing);
  assert.is(await things.count({ at: new Date(2), bytes: Buffer.from([2]) }), 1);
});

test("an instance in Vue's state is the same instance, and its watchers see a patch", async () => {
  const users = store(User);
  const state = reactive({ users, one: await users.save(user()) });
  const seen = [];
  effect(() => seen.push(state.one.visits));
  await users.save(Object.assign(state.one, { age: 1 }));
  await state.users.patch(state.one, { $inc: { visits: 1 } });
  assert.equal([await users.count({ age: 1 }), seen], [1, [0, 1]]);
});

test('a mistake in the options is refused, by name', async () => {
  for (const [make, words] of [
    [() => store({}), 'a class'],
    [() => store(User, memory), 'a back end'],
    [() => store(User, memory(), { index: [] }), '"index"'],
    [() => store(User, memory(), { indexes: [{ name: 1 }] }), '"name"'],
    [() => store(User, memory(), { indexes: [{ fields: { name: 'text' } }] }), '1 or -1'],
    [() => store(User, memory(), { version: 'id' }), 'another field'],
    [() => store(User, memory(), { subclasses: [Anything] }), 'extend User'],
    [() => store(User, memory(), { subclasses: [1, 2].map(() => Class('Twin').extend(User, {})) }), 'different names'],
    [() => store(User, memory(), { collection: Array }), 'Collection'],
    [() => store(User, rest('/users')), '{id}'],
    [() => rest('/users/{id'), 'RFC 6570'],
    [() => rest('/users/{id}', { update: 'post' }), "'put'"],
    [() => webStorage(undefined, 'users'), 'localStorage'],
    [() => store(User).find({}, { limit: -1 }), 'limit'],
    [() => store(User).find({}, { order: {} }), '"order"'],
  ]) {
    assert.match((await refused((async () => make())(), 'BAD_OPTION')).message, words);
  }
});

test('a batch without changes is refused if one of its records is gone or stale', async () => {
  const users = store(User, memory(), { version: 'visits' });
  const [kept, gone, stale] = await users.saveAll([user(), user(), user()]);
  await users.saveAll([kept, gone, stale]);
  await users.remove(gone.id);
  await users.patch(stale.id, { $set: { age: 1 } });
  await refused(users.saveAll([kept, gone]), 'NOT_FOUND');
  await refused(users.saveAll([kept, stale]), 'CONFLICT');
  assert.is(kept.visits, 1);
});

test('a filter that holds itself is refused', async () => {
  const [value, list] = [{}, []];
  value.again = value;
  list.push(op({ $or: list }));
  for (const filter of [{ value }, list[0]]) await refused(store(User).find(filter), 'BAD_FILTER');
});

test.run();
