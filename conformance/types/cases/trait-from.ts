import { Class, Trait } from 'classwright';
import { typeOf } from './expect.js';

export class Counter {
  #step = 1;
  get total(): number {
    return this.#step;
  }
  _add(amount: number): this {
    this.#step += amount;
    return this;
  }
  label(prefix: string): string {
    return prefix;
  }
  pick<Value>(value: Value): Value {
    return value;
  }
}

export const Counts = Trait.from(Counter);
export const Failure = Class('Failure')
  .use(Counts)
  .extend(Error, {
    code: 0,
    'override label'(prefix: string) {
      return this.__super(prefix) + this._add(1).total;
    },
  });

typeOf(Failure('a')._add(1).code).is<number>();
typeOf(Failure('a').label('b')).is<string>();
typeOf(Failure('a').total).is<number>();
typeOf(Failure('a').pick(true as boolean)).is<boolean>();
typeOf(Failure('a').message).is<string>();
export const Greeter = Class.use(Trait.from({ greet: (name: string) => name })).extend({});
typeOf(Greeter().greet('a')).is<string>();

// @ts-expect-error takes a number
Failure('a')._add('one');
// @ts-expect-error not an object
Trait.from(1);
