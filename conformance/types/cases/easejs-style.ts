// biome-ignore-all lint/complexity: the forms under test are those that ease.js code uses
import easejs, { type Instance } from 'classwright';
import { typeOf } from './expect.js';

const { AbstractClass, Class, Interface } = easejs;

export const Pet = Interface('Pet', { 'public speak': ['times'] });

export const Named = AbstractClass.implement(Pet).extend({
  __name: 'Named',
  'private _name': '',
  'public const LEGS': 4,
  'abstract protected sound': [],
  'public __construct': function (name: string) {
    this._name = name;
  },
  'virtual public rename': function (name: string) {
    const self = this;
    [name].forEach(function (each) {
      self._name = each;
    });
    return self;
  },
  'virtual public speak': function (times: number) {
    return `${this._name}: ${this.sound()}`.repeat(times);
  },
  __toString: function () {
    return this._name;
  },
});

export const Dog = Class('Dog').extend(Named, {
  'protected sound': function () {
    return 'woof';
  },
  'override public speak': function (times: number) {
    typeOf(this.__super(times)).is<string>();
    return this.__super(times * this.__self.$('LEGS'));
  },
  'public instance': function () {
    return this.__inst;
  },
});

typeOf(Dog('Rex').rename('Max').instance()).is<Instance<typeof Dog>>();
typeOf(Dog('Rex').speak(1)).is<string>();
// @ts-expect-error protected
Dog('Rex').sound();
// @ts-expect-error abstract
Named('Rex');
