import { op } from 'classwright/store';
import * as assert from 'uvu/assert';
import { Anything, anything, namesOf, refused, User, uniqueName, user } from './shared';

async function twoCopies(open, options) {
  const [one, other] = [open(User, options), open(User, options)];
  const { id } = await one.save(user({ name: 'a' }));
  return { one, other, id, mine: await one.get(id), theirs: await other.get(id) };
}

export const writing = {
  async 'save gives what it was given, and keeps a copy'(open) {
    const users = open(User);
    const given = [user({ tags: ['x'] }), user({ id: 'mine' })];
    assert.is(await users.saveAll(given), given);
    assert.ok(given[0].id);
    assert.is(given[1].id, 'mine');
    given[0].tags.push('unsaved');
    (await users.get(given[0].id)).tags.push('unsaved');
    assert.equal((await users.get(given[0].id)).tags, ['x']);
    assert.is(await users.save(given[0]), given[0]);
    assert.equal((await users.get(given[0].id)).tags, ['x', 'unsaved']);
    assert.equal(await users.saveAll([]), []);
  },

  async 'a key may hold anything'(open) {
    const users = open(User);
    const keys = [
      'a/b',
      '../x',
      'a?b#c',
      '100%',
      '%2F',
      'a b',
      'é😀',
      '__proto__',
      '$ne',
      'abcdefabcdefabcdefabcdef',
      'ABCDEFABCDEFABCDEFABCDEF',
      7,
    ];
    await users.saveAll(keys.map((id) => user({ id, name: String(id) })));
    for (const key of keys) {
      const loaded = await users.patch(key, { $inc: { age: 1 } });
      assert.equal([loaded.id, loaded.name, loaded.age], [key, String(key), 1]);
      assert.is(await users.remove(key), true);
    }
    assert.is(await users.count(), 0);
  },

  async 'two writers of different fields both win, within an object too'(open) {
    const { one, other, id, mine, theirs } = await twoCopies(open);
    mine.age = 1;
    mine.address.city = 'Oslo';
    theirs.name = 'b';
    theirs.address.zip = '0150';
    await Promise.all([one.save(mine), other.save(theirs)]);
    const { age, name, address } = await one.get(id);
    assert.equal([age, name, address], [1, 'b', { city: 'Oslo', zip: '0150' }]);
    delete mine.address.city;
    await one.save(mine);
    assert.equal((await one.get(id)).address, { zip: '0150' });
  },

  async 'with a version, the stale writer gets CONFLICT'(open) {
    const { one, other, id, mine, theirs } = await twoCopies(open, { version: 'visits' });
    assert.is(mine.visits, 1);
    mine.age = 1;
    theirs.name = 'b';
    await one.save(mine);
    assert.is((await refused(other.save(theirs), 'CONFLICT')).key, id);
    assert.equal([mine.visits, theirs.visits, theirs.name], [2, 1, 'b']);

    await other.patch(theirs, { $set: { age: 2 } });
    await refused(other.save(theirs), 'CONFLICT');
    await refused(one.save(mine), 'CONFLICT');
    await one.patch(mine, { $inc: { age: 1 } });
    await one.save(Object.assign(mine, { name: 'c' }));
    assert.equal([mine.visits, mine.age], [5, 3]);
    await refused(one.save(Object.assign(await one.get(id), { name: 'from an old form', visits: 4 })), 'CONFLICT');
    await refused(one.patch(id, { $set: { visits: 1 } }), 'BAD_UPDATE');
  },

  async 'a change within an object that another writer has replaced gives CONFLICT'(open) {
    const { one, other, id, mine } = await twoCopies(open);
    await other.patch(id, { $set: { address: null } });
    mine.address.city = 'Oslo';
    assert.is((await refused(one.save(mine), 'CONFLICT')).key, id);
  },

  async 'keys that no path can name are saved with their object'(open) {
    const { one, id, mine } = await twoCopies(open);
    Object.assign(mine.address, { 'a.b': 1, $gt: { $inc: 2 }, '': 3 });
    await one.save(mine);
    assert.equal((await one.get(id)).address, mine.address);
    await refused(one.save(Object.assign(mine, { 'address.city': 'Oslo' })), 'NOT_STORABLE');
  },

  async 'a record from before the version was added can be saved'(open) {
    await open(Anything).save(anything({ id: 'old', name: 'a' }));
    const users = open(User, { version: 'revision' });
    const [mine, theirs] = [await users.get('old'), await users.get('old')];
    assert.is((await users.save(Object.assign(mine, { age: 1 }))).revision, 1);
    await refused(users.save(Object.assign(theirs, { age: 2 })), 'CONFLICT');
  },

  async 'unknown fields stay, and a field that was not loaded is not overwritten'(open) {
    const [users, others] = [open(User), open(Anything)];
    const record = { id: 'a', name: 'a', age: 36, extra: { kept: [1] }, address: { city: 'Oslo', floor: 2 } };
    await others.save(anything(record));
    await users.save(Object.assign(await users.get('a'), { name: 'b' }));
    const [partial] = await users.find({}, { fields: ['name'] });
    assert.equal([partial.id, partial.name, partial.age, partial.extra], ['a', 'b', 0, undefined]);
    partial.address.zip = '0150';
    await users.save(Object.assign(partial, { name: 'c' }));
    await users.save(Object.assign(partial, { name: 'd' }));
    assert.equal({ ...(await others.get('a')) }, { ...record, name: 'd', address: { ...record.address, zip: '0150' } });
  },

  async 'saves of one instance run in order, and insert it once'(open) {
    const users = open(User, { version: 'visits' });
    const one = user();
    const saves = [1, 2, 3, 4].map((age) => users.save(Object.assign(one, { age })));
    await Promise.all([...saves, users.saveAll([one, one]), users.patch(one, { $inc: { age: 10 } })]);
    assert.equal(
      Array.from(await users.find(), ({ age }) => age),
      [14],
    );
  },

  async 'a change made while a write is under way is kept for the next save'(open) {
    const users = open(User);
    const one = user({ name: 'a' });
    for (const [name, write] of [
      ['b', () => users.save(one)],
      ['c', () => users.save(Object.assign(one, { name: 'x' }))],
      ['d', () => users.patch(one, { $set: { name: 'x' } })],
    ]) {
      const writing = write();
      one.name = name;
      await writing;
      await users.save(one);
      assert.is((await users.get(one.id)).name, name);
    }
  },

  async 'an invalid instance stops the whole batch'(open) {
    const users = open(User);
    const old = await users.save(user({ name: 'old' }));
    const batch = [Object.assign(old, { name: 'changed' }), user(), user({ age: 1.5 })];
    const error = await refused(users.saveAll(batch), 'INVALID');
    assert.equal(
      error.problems.map(({ path }) => path),
      ['age'],
    );
    assert.is(error.instance, batch[2]);
    await refused(users.saveAll([user(), Object.assign(user(), { joined: 'last week' })]), 'NOT_STORABLE');
    assert.equal(namesOf(await users.find()), ['old']);
    assert.is(batch[1].id, undefined);
  },

  async 'a unique index and the key give DUPLICATE'(open) {
    const users = open(User, uniqueName);
    const results = await Promise.allSettled([users.save(user({ name: 'a' })), users.save(user({ name: 'a' }))]);
    assert.equal(results.map(({ reason }) => reason?.code).sort(), ['DUPLICATE', undefined]);
    const batch = [user({ name: 'b' }), user({ name: 'a' }), user({ name: 'c' })];
    assert.equal((await refused(users.saveAll(batch), 'DUPLICATE')).fields, ['name']);
    batch[1].name = 'd';
    const [b] = await users.saveAll(batch);
    await refused(users.patch(b, { $set: { name: 'a' } }), 'DUPLICATE');
    await refused(users.save(Object.assign(b, { name: 'a' })), 'DUPLICATE');
    await refused(users.save(user({ id: b.id, name: 'e' })), 'DUPLICATE');
    await users.removeAll({ name: 'a' });
    await users.saveAll([b, user({ name: 'b' })]);
    assert.equal(namesOf(await users.find({}, { sort: { name: 1 } })), ['a', 'b', 'c', 'd']);
  },

  async 'a removed record gives NOT_FOUND, and does not come back'(open) {
    const { one, other, id, mine, theirs } = await twoCopies(open);
    assert.equal([await one.remove(mine), await one.remove(id)], [true, false]);
    await refused(one.save(mine), 'NOT_FOUND');
    await refused(other.save(Object.assign(theirs, { age: 1 })), 'NOT_FOUND');
    await refused(other.patch(theirs, { $inc: { age: 1 } }), 'NOT_FOUND');
    assert.is((await refused(one.patch(id, { $set: { age: 1 } }), 'NOT_FOUND')).key, id);
    assert.is(await one.count(), 0);
  },

  async 'removeAll counts what went'(open) {
    const users = open(User);
    await users.saveAll([1, 2, 3, 4, 5].map((age) => user({ age })));
    assert.equal(
      [await users.removeAll({ age: op({ $gt: 3 }) }), await users.removeAll({}), await users.count()],
      [2, 3, 0],
    );
  },

  async 'patch applies each operator, and keeps the unsaved changes of other fields'(open) {
    const { one, other, id, mine } = await twoCopies(open);
    await other.patch(id, {
      $set: { id, 'address.city': 'Oslo', joined: new Date(9) },
      $push: { tags: { $each: ['x', 'y'] } },
    });
    mine.name = 'unsaved';
    assert.is(
      await one.patch(mine, { $max: { age: 5 }, $min: { joined: new Date(3) }, $addToSet: { tags: 'x' } }),
      mine,
    );
    await one.patch(mine, { $pull: { tags: op({ $gt: 'x' }) }, $unset: { 'address.zip': true }, $inc: { visits: 2 } });
    const expected = {
      id,
      name: 'unsaved',
      age: 5,
      visits: 2,
      joined: new Date(3),
      tags: ['x'],
      address: { city: 'Oslo' },
    };
    assert.equal({ ...mine }, expected);
    assert.is((await other.get(id)).name, 'a');
    await other.patch(id, { $inc: { visits: 1 } });
    await one.save(mine);
    assert.equal({ ...(await other.get(id)) }, { ...expected, visits: 3 });
  },

  async 'patches at the same time all count'(open) {
    const { one, other, id, mine } = await twoCopies(open);
    const increase = (users, subject) => users.patch(subject, { $inc: { visits: 1 } });
    await Promise.all([1, 2, 3, 4, 5].flatMap(() => [increase(one, mine), increase(one, id), increase(other, id)]));
    assert.is((await one.get(id)).visits, 15);
  },

  async 'a bad update changes nothing'(open) {
    const { one, id, mine } = await twoCopies(open);
    for (const update of [
      undefined,
      {},
      { name: 'b' },
      { $rename: { name: 'x' } },
      { $set: { age: undefined } },
      { $set: { id: 'other' } },
      { $set: { joined: 'last week' } },
      { $set: { '__proto__.polluted': 1 } },
      { $set: { address: JSON.parse('{"__proto__":{"polluted":1}}') } },
      { $pull: { tags: { $ne: null } } },
      { $set: { age: 1 }, $inc: { age: 1 } },
      { $set: { age: 1 }, $inc: { name: 1 } },
      { $set: { age: 1 }, $push: { name: 'x' } },
      { $set: { age: 1, 'name.first': 'x' } },
    ]) {
      await refused(one.patch(id, update), 'BAD_UPDATE');
    }
    assert.equal({ ...(await one.get(id)) }, { ...mine });
    await refused(one.save(Object.assign(mine, { id: 'other' })), 'BAD_UPDATE');
    await one.patch(id, { $set: { 'constructor.prototype.polluted': 1 } });
    assert.is({}.polluted ?? User.prototype.polluted, undefined);
  },
};
