// Instances in the hands of real libraries, uncompiled and through both plugins.
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { countLowered, plugins, run } from './plugins';

const test = suite('neighbours');

/** Runs `body`, which returns what it saw, in each way. */
function everyWay(title, body, expected) {
  const source = `const { Class, Trait } = require('classwright');\nmodule.exports = function () {${body}};`;
  for (const way of ['uncompiled', 'Babel', 'SWC']) {
    test(`${title} (${way})`, () => {
      const code = way === 'uncompiled' ? source : plugins[way](source, { uncompiled: 'error' }).code;
      assert.is(countLowered(code) > 0, way !== 'uncompiled');
      assert.equal(JSON.parse(JSON.stringify(run(code)())), expected);
    });
  }
}

everyWay(
  'MobX observes public and hidden fields, and getters',
  `const mobx = require('mobx');
  const Counter = Class('Counter', {
    count: 0,
    'private _step': 2,
    'protected log': [],
    __construct() { mobx.makeAutoObservable(this.__inst); },
    advance() { this.count += this._step; this._note(); return this; },
    faster() { this._step *= 2; },
    _note() { this.log.push(this.count); },
    get next() { return this.count + this._step; },
    get notes() { return this.log.join(); },
  });
  const counter = Counter(), other = Counter(), counts = [], nexts = [], notes = [];
  mobx.autorun(() => counts.push(counter.count));
  mobx.autorun(() => nexts.push(counter.next));
  mobx.autorun(() => notes.push(counter.notes));
  counter.advance().faster();
  counter.advance();
  return { counts, nexts, notes, other: other.next, json: counter, text: String(counter), isA: counter.isA(Counter) };`,
  {
    counts: [0, 2, 6],
    nexts: [2, 4, 6, 10],
    notes: ['', '2', '2,6'],
    other: 2,
    json: { count: 6 },
    text: '#<Counter>',
    isA: true,
  },
);

everyWay(
  'MobX observes a class with statics, a trait and a callback',
  `const mobx = require('mobx');
  const Named = Trait({ 'private _name': 'a', rename(name) { this._name = name; }, label() { return this._name; } });
  const Store = Class('Store').use(Named).extend({
    'const LIMIT': 5,
    size: 0,
    'protected unit': '',
    'private _format': null,
    __construct(format) { this._format = format; this.unit = 'm'; mobx.makeAutoObservable(this.__inst); },
    grow(unit) { this.unit = unit; this.size++; },
    show() { return this._format(this.label() + this.size + this.unit + this.__self.$('LIMIT')); },
  });
  const store = Store((text) => '<' + text + '>'), seen = [];
  mobx.autorun(() => seen.push(store.show()));
  store.grow('km');
  store.rename('b');
  return seen;`,
  ['<a0m5>', '<a1km5>', '<b1km5>'],
);

everyWay(
  'MobX takes annotations in a class and its subclass',
  `const { makeObservable, observable, action, autorun } = require('mobx');
  const Shape = Class({
    width: 1,
    __construct() { makeObservable(this.__inst, { width: observable, widen: action }); },
    widen() { this.width++; },
  });
  const Box = Shape.extend({
    height: 1,
    'override __construct'() { this.__super(); makeObservable(this.__inst, { height: observable, raise: action }); },
    raise() { this.height++; this.widen(); },
  });
  const box = Box(), seen = [];
  autorun(() => seen.push(box.width * box.height));
  box.raise();
  return [seen, Box().width];`,
  [[1, 4], 1],
);

everyWay(
  "Vue's reactive sees writes through methods",
  `const { reactive, effect, toRaw } = require('@vue/reactivity');
  const Base = Class({ count: 0, 'private _items': [], add(item) { this._items.push(item); this.count++; return this; }, list() { return this._items.join(); } });
  const List = Base.extend({ 'static of'() { return new this(); } });
  const raw = List.of().add('a'), list = reactive(raw), seen = [];
  effect(() => seen.push(list.list() + ':' + list.count));
  return [list.add('b') === list, toRaw(list) === raw, seen, raw.list(), list instanceof List];`,
  [true, true, ['a:1', 'a,b:1', 'a,b:2'], 'a,b', true],
);

everyWay(
  "lodash's cloneDeep copies hidden state",
  `const { cloneDeep, isEqual } = require('lodash');
  const Base = Class({ tags: [], 'private _items': [], add(item) { this._items.push(item); this.tags.push(item); }, list() { return this._items.join(); } });
  const List = Base.extend({ copy() { return cloneDeep(this.__inst); } });
  const list = List();
  list.add('a');
  const copy = list.copy(), wasEqual = isEqual(list, copy);
  copy.add('b');
  return [wasEqual, list.list(), copy.list(), list, copy, copy instanceof List];`,
  [true, 'a', 'a,b', { tags: ['a'] }, { tags: ['a', 'b'] }, true],
);

const marks = {
  prototype: 'Cart.prototype[immerable] = true;',
  class: 'class Marked extends Cart {}; Marked[immerable] = true; Cart = Marked;',
};

for (const immer of ['immer', 'immer-9', 'immer-7']) {
  for (const [where, mark] of Object.entries(marks)) {
    everyWay(
      `${immer} drafts and frozen copies run methods, with the mark on the ${where}`,
      `const { produce, immerable } = require('${immer}');
      const Counted = Class({ count: 2, 'virtual add'(item) { this.count++; return this; } });
      const Tagged = Trait({ 'private _tag': 'old', tag(tag) { this._tag = tag; }, readTag() { return this._tag; } });
      let Cart = Class('Cart').use(Tagged).extend(Counted, {
        'private _items': [],
        'override add'(item) { this._items.push(item); return this.__super(item); },
        describe() { return [this].map((self) => self.count + ' ' + self._join() + ' ' + this.readTag())[0]; },
        _join() { return this._items.join('+'); },
        remember() { return (this.calls = (this.calls || 0) + 1); },
      });
      ${mark}
      return [false, true].map((isUsed) => {
        const first = new Cart(), inside = [];
        if (isUsed) first.describe();
        const second = produce(first, (draft) => { inside.push(draft.add('a') === draft, draft.describe()); });
        second.describe();
        const third = produce(second, (draft) => { draft.add('b'); draft.tag('new'); });
        const same = produce(third, (draft) => { draft.describe(); });
        first.add('c');
        return [inside, first.describe(), second.describe(), third.describe(), same === third, Object.isFrozen(third), third instanceof Cart, first.remember()];
      });`,
      Array(2).fill([[true, '3 a old'], '3 c old', '3 a old', '4 a+b new', true, true, true, 1]),
    );
  }
}

test.run();
