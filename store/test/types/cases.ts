// What must not compile is marked with `@ts-expect-error`.
import { Class, type Instance } from 'classwright';
import { fromPlain } from 'classwright/model';
import { Collection, type Filter, memory, op, rest, type Store, store, webStorage } from 'classwright/store';
import { mongodb } from 'classwright/store/mongodb';
import type { Db, Collection as DriverCollection } from 'mongodb';
import type { Db as Db7 } from 'mongodb-7';
import { typeOf } from '../../../conformance/types/cases/expect';

const User = Class('User', {
  id: undefined,
  name: '',
  age: 0,
  visits: 0,
  joined: null,
  'private _token': '',
  greet() {
    return this.name;
  },
  'static serialize': { joined: Date },
});
type User = Instance<typeof User>;

export const users = store(User, memory(), { indexes: [{ fields: { name: 1 }, unique: true }] });
const user = await users.save(fromPlain(User, { name: 'first', age: 36 }));
typeOf(user.name).is<string>();
typeOf(await users.get(user.id)).is<User | undefined>();
typeOf(await users.patch('key', { $inc: { visits: 1 } })).is<User>();
typeOf(await users.find({ age: op({ $gte: 18 }) }, { sort: { age: -1 }, limit: 10 })).is<Collection<User>>();
typeOf(await users.first({ joined: op({ $lt: new Date() }) })).is<User | undefined>();
typeOf(await users.saveAll([user])).is<User[]>();
for await (const each of users.each({}, { fields: ['name'] })) typeOf(each).is<User>();
users.find(op({ $or: [{ name: /^a/ }, { age: op({ $not: op({ $in: [1, 2] }) }) }] }));
users.find({ ...op({ $or: [{ age: 1 }] }), name: 'first' });
const adult = op({ $gte: 18 });
const filter: Filter<User> = { age: adult };
users.count(filter);
export const general: Store<User> = store(User);

// @ts-expect-error
users.find({ nmae: 'first' });
// @ts-expect-error
users.find({ age: 1, nmae: 'first' });
// @ts-expect-error
users.find({ age: '36' });
// @ts-expect-error
users.find({ age: { $gt: 1 } });
// @ts-expect-error
users.find({ age: op({ $gt: '1' }) });
// @ts-expect-error
users.find({ age: op({ $gt: 1, $lessThan: 2 }) });
// @ts-expect-error
users.find({ age: op({ $regex: 'a' }) });
// @ts-expect-error
users.find(op({ $or: [{ age: 1, nmae: 'first' }] }));
// @ts-expect-error
users.find({ $or: [{ age: 1 }] });
// @ts-expect-error
users.find({ greet: 'a' });
// @ts-expect-error
users.find({ _token: 'a' });
// @ts-expect-error
users.find({}, { sort: { agee: 1 } });
// @ts-expect-error
users.find({}, { sort: { age: 2 } });
// @ts-expect-error
users.find({}, { fields: ['nmae'] });
// @ts-expect-error
users.patch(user, { $set: { nmae: 'a' } });
// @ts-expect-error
users.patch(user, { $inc: { name: 1 } });
// @ts-expect-error
users.patch(user, { $push: { name: 'a' } });
// @ts-expect-error
users.patch(user, { $rename: { name: 'a' } });
// @ts-expect-error
users.save({ name: 'plain' });
// @ts-expect-error
users.removeAll();
// @ts-expect-error
store(User, memory(), { key: 'nmae' });
// @ts-expect-error
store(User, memory(), { version: 'nmae' });
// @ts-expect-error
store(User, memory(), { indexes: [{ fields: { nmae: 1 } }] });

class Line {
  sku = '';
  count = 0;
  total(): number {
    return this.count;
  }
}
class Order {
  no = 0;
  note?: string;
  tags: string[] = [];
  lines: Line[] = [];
  address = { city: '', geo: { lat: 0 } };
  counts: Record<string, number> = {};
  parent: Order | null = null;
  children: Order[] = [];
}
class Orders extends Collection<Order> {
  sum(): number {
    return this.length;
  }
}

const orders = store(Order, rest('/orders/{no}', { update: 'put' }), { key: 'no', collection: Orders });
typeOf((await orders.find()).where({ tags: 'a' }).sum()).is<number>();
typeOf(await orders.raw.send('GET', 'stats')).is<unknown>();
orders.find({
  'address.geo.lat': op({ $gt: 1 }),
  'lines.sku': 'a',
  'lines.0.count': 1,
  'parent.parent.no': 1,
  note: null,
});
orders.find({ tags: op({ $all: ['a'], $size: 1 }), lines: op({ $elemMatch: { count: op({ $gt: 1 }) } }) });
orders.find({ tags: op({ $elemMatch: { $gt: 'a' } }) }, { sort: { 'address.city': 1 } });
orders.patch(1, {
  $push: { lines: { sku: 'a', count: 1 } },
  $addToSet: { tags: { $each: ['a'] } },
  $unset: { note: true },
});
orders.patch(1, {
  $pull: { lines: { count: op({ $lt: 1 }) }, tags: op({ $in: ['a'] }) },
  $inc: { 'counts.a': 1, 'lines.0.count': 1 },
});
// @ts-expect-error
orders.get('1');
// @ts-expect-error
orders.get(undefined);
// @ts-expect-error
orders.find({ 'address.ctiy': 'a' });
// @ts-expect-error
orders.find({ lines: op({ $elemMatch: { sku: 'a', cuont: 1 } }) });
// @ts-expect-error
orders.patch(1, { $push: { tags: 1 } });
// @ts-expect-error
orders.patch(1, { $set: { 'lines.count': 1 } });

const lines = Collection.from([new Line()]);
typeOf(lines.first((line) => line.count > 1)).is<Line | undefined>();
typeOf(lines.remove({ sku: 'a' })).is<Collection<Line>>();
// @ts-expect-error
lines.where({ suk: 'a' });

const Users = Class('Users').extend(Collection<User>, {
  oldest() {
    return this.first({ age: op({ $gt: 99 }) });
  },
});
typeOf((await store(User, memory(), { collection: Users }).find()).oldest()).is<User | undefined>();

declare const db: Db;
declare const db7: Db7;
typeOf(store(User, webStorage(localStorage, 'users')).raw).is<Storage>();
typeOf(store(User, mongodb(db, 'users', { slow: { report: ({ ms }) => ms.toFixed() } })).raw).is<DriverCollection>();
store(User, mongodb(db7, 'users')).raw.countDocuments();
