import { Class } from 'classwright';
import { Collection, op } from 'classwright/store';
import * as assert from 'uvu/assert';
import { listOf, namesOf, refused, User, user } from './shared';

async function three(open, options) {
  const users = open(User, options);
  await users.saveAll([
    user({ name: 'a', age: 30, tags: ['x', 'y'], joined: '2020-01-01', address: { city: 'Oslo' } }),
    user({ name: 'b', age: 10, tags: ['y'], joined: '2022-01-01' }),
    user({ name: 'c', age: 20 }),
  ]);
  return users;
}

export const reading = {
  async 'get gives an instance with its dates, or undefined'(open) {
    const users = open(User);
    const saved = await users.save(user({ name: 'a', joined: new Date(5) }));
    const loaded = await users.get(saved.id);
    assert.instance(loaded, User);
    assert.is.not(loaded, saved);
    assert.equal({ ...loaded }, { ...saved });
    assert.equal(loaded.joined, new Date(5));
    assert.is(await users.get('absent'), undefined);
  },

  async 'filters mean what they do in MongoDB'(open) {
    const users = await three(open);
    for (const [filter, names] of [
      [{ age: op({ $gt: 10, $lte: 30 }) }, 'ac'],
      [{ age: '10' }, ''],
      [{ age: op({ $lt: Infinity }) }, 'abc'],
      [{ tags: 'y' }, 'ab'],
      [{ tags: ['y'] }, 'b'],
      [{ tags: op({ $all: ['y', 'x'] }) }, 'a'],
      [{ tags: op({ $size: 0 }) }, 'c'],
      [{ tags: op({ $elemMatch: { $lt: 'y' } }) }, 'a'],
      [{ 'address.city': 'Oslo' }, 'a'],
      [{ 'address.zip': op({ $exists: false }) }, 'a'],
      [{ joined: null }, 'c'],
      [{ joined: new Date('2020-01-01') }, 'a'],
      [{ joined: op({ $gt: new Date('2021-01-01') }) }, 'b'],
      [{ name: op({ $regex: '^[AB]', $options: 'i' }) }, 'ab'],
      [{ name: op({ $not: /a/ }), age: op({ $nin: [10] }) }, 'c'],
      [op({ $or: [{ age: 10 }, op({ $and: [{ name: 'c' }, { age: op({ $ne: 0 }) }] })] }), 'bc'],
      [{ ...op({ $or: [{ age: 10 }, { age: 20 }] }), ...op({ $or: [{ name: 'a' }, { name: 'b' }] }) }, 'b'],
    ]) {
      assert.is(namesOf(await users.find(filter, { sort: { name: 1 } })).join(''), names, JSON.stringify(filter));
      assert.is(await users.count(filter), names.length);
    }
  },

  async 'the key can be filtered and sorted by'(open) {
    const users = await three(open);
    const [a, b, c] = await users.find({}, { sort: { id: 1 } });
    assert.equal(namesOf(await users.find({ id: op({ $in: [a.id, c.id] }) }, { sort: { id: -1 } })), ['c', 'a']);
    assert.equal(namesOf(await users.find({ id: op({ $gt: b.id }) })), ['c']);
    assert.is(await users.count({ id: op({ $ne: b.id }) }), 2);
    assert.is(await users.count({ id: op({ $not: { $lte: a.id } }) }), 2);
  },

  async 'first, each and find take a sort and a page'(open) {
    const users = await three(open);
    assert.is((await users.first({}, { sort: { age: 1 } })).name, 'b');
    assert.is((await users.first(undefined, { sort: { joined: -1 }, skip: 1 })).name, 'a');
    assert.is(await users.first({ age: 99 }), undefined);
    assert.equal(namesOf(await listOf(users.each({}, { sort: { age: -1 }, skip: 1, limit: 1 }))), ['c']);
    assert.equal(namesOf(await listOf(users.each({ tags: 'y' }))).sort(), ['a', 'b']);
    assert.is((await users.find({}, { limit: 0 })).length, 0);
    assert.instance(await users.find(), Collection);
  },

  async 'find gives the class of collection that was chosen'(open) {
    const Users = Class('Users').extend(Collection, {
      years() {
        return this.reduce((sum, { age }) => sum + age, 0);
      },
    });
    assert.is((await (await three(open, { collection: Users })).find()).where({ tags: 'y' }).years(), 40);
  },

  async 'ties are broken by the key, so pages neither repeat nor skip'(open) {
    const users = open(User);
    await users.saveAll([...'gcaeibhdf'].map((id, at) => user({ id, name: id, age: at % 2 })));
    for (const [sort, expected] of [
      [{ age: -1 }, 'bcdeafghi'],
      [undefined, 'abcdefghi'],
    ]) {
      const pages = await Promise.all([0, 2, 4, 6, 8].map((skip) => users.find({}, { sort, skip, limit: 2 })));
      assert.is(pages.flatMap(namesOf).join(''), expected);
    }
  },

  async 'data from outside is never an operator, and undefined never widens anything'(open) {
    const users = await three(open);
    const forged = JSON.parse('{"$ne":null}');
    for (const filter of [
      { name: forged },
      { name: { deep: [forged] } },
      { name: op({ $in: [forged] }) },
      { $or: [{}] },
      { $where: 'true' },
      op({ $where: 'true' }),
      op({ $or: [{ name: forged }] }),
      JSON.parse(JSON.stringify(op({ $or: [{ name: 'a' }] }))),
      JSON.parse('{"__proto__":{"a":1}}'),
      { name: undefined },
      { address: { city: undefined } },
      { age: op({ $gt: undefined }) },
      { age: op({ $nin: [undefined] }) },
      op({ $or: [undefined] }),
      { name: () => {} },
      new Map([['name', 'a']]),
      null,
      'a',
    ]) {
      for (const method of ['find', 'first', 'count', 'removeAll']) await refused(users[method](filter), 'BAD_FILTER');
      await refused(listOf(users.each(filter)), 'BAD_FILTER');
    }
    await refused(users.removeAll(), 'BAD_FILTER');
    for (const key of [undefined, null, forged, ['a'], Number.NaN, '\ud800']) {
      await refused(users.get(key), 'BAD_FILTER');
      await refused(users.remove(key), 'BAD_FILTER');
      await refused(users.patch(key, { $set: { age: 1 } }), 'BAD_FILTER');
    }
    await refused(users.remove(user()), 'BAD_FILTER');
    assert.is(await users.count(), 3);
  },

  async 'an aborted signal stops every read and write'(open) {
    const users = await three(open);
    const one = await users.first({ name: 'a' });
    const reason = Object.assign(new Error('enough'), { code: 'MINE' });
    const options = { signal: AbortSignal.abort(reason) };
    one.age = 1;
    for (const call of [
      () => users.get(one.id, options),
      () => users.find({}, options),
      () => users.first({}, options),
      () => users.count({}, options),
      () => listOf(users.each({}, options)),
      () => users.save(one, options),
      () => users.saveAll([user()], options),
      () => users.patch(one, { $set: { age: 2 } }, options),
      () => users.remove(one, options),
      () => users.removeAll({}, options),
    ]) {
      assert.is(await refused(call(), 'MINE'), reason);
    }
    const controller = new AbortController();
    const iterator = users.each({}, { signal: controller.signal });
    await iterator.next();
    controller.abort(reason);
    await refused(iterator.next(), 'MINE');
    const live = { signal: new AbortController().signal };
    assert.equal(
      Array.from(await users.find({}, { sort: { name: 1 }, ...live }), ({ age }) => age),
      [30, 10, 20],
    );
  },
};
