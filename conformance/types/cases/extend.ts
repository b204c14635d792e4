import { Class, FinalClass, Trait } from 'classwright';
import { extendClass, extendObject } from 'classwright/extend';
import { typeOf } from './expect.js';

export const counter = extendObject(
  { count: 0, add: (step: number): number => step },
  {
    'private _calls': 0,
    'readonly unit': 'cm',
    'override add'(step: number) {
      typeOf(this._calls).is<number>();
      typeOf(this.count).is<number>();
      return this.__super(step) + this._calls;
    },
    reset() {
      this.count = 0;
      return this;
    },
    get label() {
      return `${this.count}${this.unit}`;
    },
  },
);

typeOf(counter.reset().add(1)).is<number>();
typeOf(counter.label).is<string>();
// @ts-expect-error private
counter._calls;
// @ts-expect-error readonly
counter.unit = 'mm';
// @ts-expect-error a plain object does not get isA
counter.isA;
// @ts-expect-error unknown keyword
extendObject({}, { 'privat x': 1 });
// @ts-expect-error a primitive cannot be extended
extendObject(1, {});

const Sized = Trait({ size: () => 1 });
const Named = Trait({
  __mixin(_name: string) {},
  title: () => 'a',
});

typeOf(extendObject([1], Sized).size()).is<number>();
typeOf(extendObject({}, Named).title()).is<string>();
typeOf(extendObject({}, Sized, Named('b')).title()).is<string>();
export const mixed = extendObject({ base: 1 }, Sized, {
  _extra: 2,
  total() {
    return this.base + this._extra;
  },
});
typeOf(mixed.total() + mixed.size()).is<number>();

export class Account {
  constructor(public balance: number) {}
  deposit(amount: number): number {
    return this.balance + amount;
  }
}
export const Audited = extendClass(Account, {
  _log: [] as number[],
  'static rate': 2,
  'override deposit'(amount: number) {
    this._log.push(amount);
    return this.__super(amount);
  },
  history() {
    return this._log;
  },
});

typeOf(new Audited(1).history()).is<number[]>();
typeOf(new Audited(1).balance).is<number>();
typeOf(Audited.rate).is<number>();
// @ts-expect-error the constructor takes a number
new Audited('1');

export const Animal = extendClass(Class('Animal', { 'protected sound': 'hm' }), {
  speak() {
    return this.sound;
  },
});

typeOf(Animal().speak()).is<string>();
typeOf(extendClass(Animal, Sized)().size()).is<number>();
// @ts-expect-error a final class cannot be extended
extendClass(FinalClass({}), {});

export const button = extendObject(document.createElement('button'), {
  'private _clicks': 0,
  'bound onClick'() {
    this.textContent = `${++this._clicks}`;
  },
  'override focus'(options?: FocusOptions) {
    this.__super(options);
  },
});
button.addEventListener('click', button.onClick);
document.body.append(button);
