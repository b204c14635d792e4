import { Class } from 'classwright';
import { fromPlain } from 'classwright/model';
import { op } from 'classwright/store';
import * as assert from 'uvu/assert';
import { Anything, anything, refused, User, user } from './shared';

const Line = Class('Line', { count: 0, due: null, 'static serialize': { count: 'n', due: Date } });
const Order = Class('Order', {
  'readonly number': undefined,
  buyer: '',
  cents: 0,
  lines: [],
  cache: null,
  'private _pin': '',
  'private _role': 'guest',
  hidden() {
    return [this._pin, this._role];
  },
  saveTo(orders) {
    return orders.save(this);
  },
  'static serialize': {
    number: 'id',
    buyer: 'customer',
    cents: { key: 'price', serialize: (cents) => cents / 100, deserialize: (price) => price * 100 },
    lines: [Line],
    cache: false,
    _pin: 'pin',
  },
});
const byNumber = { key: 'number' };

export const classes = {
  async 'queries use the names of fields, and records the stored ones'(open) {
    const orders = open(Order, byNumber);
    const order = await orders.save(
      fromPlain(Order, { customer: 'a', price: 2, lines: [{ n: 1, due: '2020-01-01' }] }),
    );
    await orders.patch(order, { $push: { lines: { count: 5, due: new Date(0) } }, $set: { cents: 300 } });
    await orders.patch(order, { $inc: { 'lines.1.count': 1 } });
    assert.instance(order.lines[1], Line);
    for (const filter of [
      { number: order.number, buyer: 'a' },
      { cents: op({ $gt: 250 }) },
      { 'lines.count': 6 },
      { lines: op({ $elemMatch: { count: 1, due: op({ $gt: new Date(0) }) } }) },
    ]) {
      assert.is((await orders.find(filter, { sort: { buyer: 1 }, fields: ['buyer'] }))[0].buyer, 'a');
    }
    await refused(orders.find({ cache: null }), 'BAD_FILTER');
    await orders.patch(order, { $pull: { lines: { count: 1 } } });
    const record = JSON.parse(JSON.stringify(await open(Anything).get(order.number)));
    assert.equal(record, {
      id: order.number,
      customer: 'a',
      price: 3,
      lines: [{ n: 6, due: new Date(0).toJSON() }],
      pin: '',
    });
  },

  async 'an instance can save itself from within a method'(open) {
    const orders = open(Order, byNumber);
    const order = Order();
    await order.saveTo(orders);
    await orders.save(Object.assign(order, { buyer: 'a' }));
    assert.equal([await orders.count(), await orders.count({ buyer: 'a' })], [1, 1]);
  },

  async 'stored data sets no unnamed hidden member, hides no method and changes no prototype'(open) {
    const hostile = {
      id: 'a',
      pin: '1',
      _role: 'admin',
      hidden: 1,
      toString: 1,
      constructor: { prototype: { polluted: 1 } },
    };
    const planted = Object.defineProperty(anything(hostile), '__proto__', { value: { polluted: 1 }, enumerable: true });
    await open(Anything).save(planted);
    const orders = open(Order, byNumber);
    for (const order of [
      await orders.get('a'),
      await orders.patch(await orders.first(), { $set: { _role: 'root', saveTo: 1 } }),
    ]) {
      assert.equal(order.hidden(), ['1', 'guest']);
      assert.is(Object.getPrototypeOf(order), Order.prototype);
      assert.equal([order.polluted, order.constructor, typeof order.saveTo], [undefined, Order, 'function']);
      await orders.save(Object.assign(order, { buyer: 'b' }));
    }
    assert.is((await open(Anything).get('a')).hidden, 1);
  },

  async 'listed subclasses come back, and any other is refused'(open) {
    const Admin = Class('Admin').extend(User, { until: null, 'static serialize': { until: Date } });
    class Guest extends User {}
    const users = open(User, { subclasses: [Admin] });
    const [admin] = await users.saveAll([fromPlain(Admin, { until: new Date(5) }), user()]);
    assert.is(await open(Anything, { subclasses: { Admin: Anything } }).count({ _class: 'Admin' }), 1);
    const [loaded] = await users.find({ until: op({ $gt: new Date(0) }) }, { fields: ['name'] });
    assert.instance(loaded, Admin);
    assert.not('_class' in loaded);
    for (const other of [new Guest(), { name: 'plain' }, undefined]) await refused(users.save(other), 'UNLISTED_CLASS');
    assert.is((await refused(open(User).get(admin.id), 'UNLISTED_CLASS')).key, admin.id);
    await refused(users.patch(admin, { $set: { _class: 'User' } }), 'BAD_UPDATE');
    const { id } = await users.save(user({ _class: 'Admin' }));
    assert.not((await users.get(id)) instanceof Admin);
  },

  async 'native classes work, with their own conversions too'(open) {
    class Note {
      id = '';
      text = 'x';
      static rules = { id: (id) => !id && 'is empty', text: /./, title: 'string' };
      toJSON() {
        return 'for the browser only';
      }
    }
    const notes = open(Note);
    const note = await notes.save(Object.assign(new Note(), { title: 'a' }));
    const partial = await notes.first({ id: note.id }, { fields: ['text'] });
    await notes.save(Object.assign(partial, { text: 'y' }));
    assert.equal({ ...(await notes.get(note.id)) }, { id: note.id, text: 'y', title: 'a' });

    class Meter {
      #unit = 'm';
      toJSON() {
        return { id: this.id, reading: this.value, unit: this.#unit };
      }
      static fromJSON({ id, reading, unit }) {
        const meter = Object.assign(new Meter(), { id, value: reading });
        meter.#unit = unit;
        return meter;
      }
    }
    const meters = open(Meter);
    const meter = await meters.save(Meter.fromJSON({ reading: 1, unit: 'km' }));
    await meters.patch(meter, { $inc: { reading: 1 }, $set: { unit: 'mi' } });
    await meters.save(meter);
    assert.equal([meter.value, (await meters.get(meter.id)).toJSON()], [2, { id: meter.id, reading: 2, unit: 'mi' }]);
  },

  async 'a default from a constructor is never saved over what another has written'(open) {
    let made = 0;
    class Ticket {
      #private;
      code = made++;
      read() {
        return this.#private;
      }
    }
    await open(Anything).save(anything({ id: 'a' }));
    const tickets = open(Ticket);
    const ticket = await tickets.get('a');
    await tickets.patch('a', { $set: { code: -1 } });
    await tickets.save(Object.assign(ticket, { seat: 1 }));
    assert.is((await tickets.get('a')).code, -1);
  },

  async 'a frozen instance is inserted once'(open) {
    const users = open(User, { version: 'visits' });
    const frozen = Object.freeze(user());
    await users.save(frozen);
    frozen.tags.push('x');
    await users.save(frozen);
    assert.equal(
      Array.from(await users.find(), ({ tags }) => tags),
      [['x']],
    );
  },

  async 'a record that does not fit its class is DAMAGED, and stays'(open) {
    await open(Anything).save(anything({ id: 'a', joined: 'last week' }));
    const users = open(User);
    assert.is((await refused(users.get('a'), 'DAMAGED')).key, 'a');
    assert.is((await refused(users.find(), 'DAMAGED')).key, 'a');
    assert.is((await users.patch('a', { $set: { joined: null } })).joined, null);
  },
};
