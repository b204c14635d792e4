import { Class } from 'classwright';
import { Collection, op } from 'classwright/store';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { namesOf, user } from './contract/shared';

const test = suite('Collection');
const people = () => [
  user({ name: 'a', age: 30, address: { city: 'Oslo' } }),
  user({ name: 'b', age: 10 }),
  user({ name: 'c', age: 20 }),
];

class Native extends Collection {}
const Language = Class('Language').extend(Collection, {
  'private _asked': 0,
  'override first'(filter) {
    this._asked++;
    return this.__super(filter);
  },
});

for (const Type of [Collection, Native, Language]) {
  test(`${Type.name} is an array that filters and functions pick from`, () => {
    const list = new Type();
    list.push(...people());
    assert.ok(Array.isArray(list));
    assert.equal(
      [list.first().name, list.first({ age: 20 }).name, list.first(({ age }) => age < 20).name],
      ['a', 'c', 'b'],
    );
    assert.is(list.first({ age: 0 }), undefined);
    assert.instance(list.where({}), Type);
    assert.equal(namesOf(list.where({ age: op({ $gte: 20 }) }).where({ 'address.city': 'Oslo' })), ['a']);
    assert.equal(namesOf(list.remove((_, index) => index === 1)), ['b']);
    assert.equal(namesOf(list.remove({ name: 'a' })), ['a']);
    assert.equal(namesOf(JSON.parse(JSON.stringify(list))), ['c']);
  });
}

test('a bad filter, or a test that throws, removes nothing', () => {
  const list = Collection.from(people());
  for (const filter of [undefined, { name: undefined }, { name: { $ne: null } }]) {
    assert.throws(
      () => list.remove(filter),
      ({ code }) => code === 'BAD_FILTER',
    );
  }
  assert.throws(() => list.remove(({ age }) => age > 20 || JSON.parse('{')), /JSON/);
  assert.is(list.length, 3);
});

test('filters see getters and nested instances, even cyclic ones, and no hidden member', () => {
  const Node = Class('Node', {
    next: null,
    'private _depth': 1,
    get depth() {
      return this._depth;
    },
  });
  const [one, other] = [Node(), Node()];
  one.next = one;
  other.next = other;
  const list = Collection.of(one, other, null, 5);
  assert.equal(
    [{ 'next.next.depth': 1 }, { _depth: 1 }, { next: other }].map((filter) => list.where(filter).length),
    [2, 0, 1],
  );
});

test.run();
