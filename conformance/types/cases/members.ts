import { Class, type Instance } from 'classwright';
import { typeOf } from './expect.js';

const tag = Symbol('tag');

export const Account = Class('Account', {
  owner: '',
  'public tags': [] as string[],
  'readonly id': 0,
  'protected balance': 0,
  'private pin': 1234,
  _attempts: 0,
  'public _legacy': true,
  __meta: 'public',
  _: 'public',
  static: 'a lone word is a name',

  __construct(id: number, owner?: string) {
    this.id = id;
    this.owner = owner ?? 'nobody';
  },
  get 'virtual summary'() {
    return `${this.owner}: ${this.balance}`;
  },
  get nickname() {
    return this.owner;
  },
  set nickname(value: string) {
    this.owner = value;
  },
  get itself() {
    return this;
  },
  'virtual deposit'(amount: number) {
    this.balance += amount;
    return this;
  },
  unlock(pin: number) {
    this._attempts++;
    return this._matches(pin) ? this : null;
  },
  async refresh() {
    return this;
  },
  'bound onClick'() {
    return this.balance;
  },
  _matches(pin: number) {
    return [pin].some((each) => each === this.pin);
  },
  map<Result>(convert: (balance: number) => Result) {
    return convert(this.balance);
  },
  *[Symbol.iterator]() {
    yield this.balance;
  },
  mistakes() {
    // @ts-expect-error misspelt
    this.balanse;
    // @ts-expect-error wrong type
    this.pin = '1234';
    // @ts-expect-error read-only outside the constructor
    this.id = 2;
    // @ts-expect-error overrides nothing
    this.__super();
    // @ts-expect-error the instance has no private members
    this.__inst.pin;
  },
});

export const account = Account(1, 'Ann');
type Account = Instance<typeof Account>;

typeOf(account).is<Account>();
typeOf(new Account(1)).is<Account>();
typeOf(account).is<InstanceType<typeof Account>>();
typeOf(account.owner).is<string>();
typeOf(account.tags).is<string[]>();
typeOf(account.id).is<number>();
typeOf(account._legacy).is<boolean>();
typeOf([account.__meta, account._, account.static]).is<string[]>();
typeOf(account.summary).is<string>();
typeOf(account.itself).is<Account>();
typeOf(account.deposit(1).deposit(2)).is<Account>();
typeOf(account.unlock(1)).is<Account | null>();
typeOf(account.refresh()).is<Promise<Account>>();
typeOf(account.onClick).is<() => number>();
typeOf(account.map(String)).is<string>();
typeOf([...account]).is<number[]>();
account.nickname = 'A';

// @ts-expect-error protected
account.balance;
// @ts-expect-error private
account.pin;
// @ts-expect-error private by its underscore
account._attempts;
// @ts-expect-error private by its underscore
account._matches;
// @ts-expect-error a chain does not leak private members
account.deposit(1).pin;
// @ts-expect-error the key is not the name
account['virtual deposit'];
// @ts-expect-error misspelt
account.depossit(1);
// @ts-expect-error wrong argument
account.deposit('1');
// @ts-expect-error read-only
account.id = 2;
// @ts-expect-error no setter
account.summary = '';
// @ts-expect-error missing argument
Account();
// @ts-expect-error wrong argument
new Account('1');
// @ts-expect-error unknown keyword
Class({ 'privte x': 0 });
// @ts-expect-error not a definition
Class(5);

export const Tagged = Class({
  [tag]: 1,
  constructor(_label: string) {},
});
typeOf(Tagged('a')[tag]).is<number>();
// @ts-expect-error `constructor` is another spelling of `__construct`
Tagged(1);

export const Stack = Class({
  'private _items': [] as string[],
  'private _seen': new Set<string>(),
  'proxy push': '_items',
  'public proxy add': '_seen',
  fill() {
    return this.push('a', 'b');
  },
});
typeOf(Stack().push('a')).is<number>();
typeOf(Stack().add('a').fill()).is<number>();
// @ts-expect-error the target takes strings
Stack().push(1);

// A class that mentions its own instances names them with an interface.
export interface Point extends Instance<typeof Point> {}
export const Point = Class('Point', {
  x: 0,
  __construct(x: number) {
    this.x = x;
  },
  plus(other: Point): Point {
    return Point(this.x + other.x);
  },
  doubled(): Point {
    return this.plus(this);
  },
});
typeOf(Point(1).plus(Point(2)).x).is<number>();

const Cell = Class({
  value: 0,
  copy() {
    return Cell();
  },
});
typeOf(Cell().copy().copy().value).is<number>();

export const Pooled = Class({
  'factory __construct'(size: number) {
    return { size };
  },
});
typeOf(new Pooled(1)).is<{ size: number }>();

export const Tree = Class({
  'private _size': 1,
  get size() {
    return this._size;
  },
  leaf() {
    return { parent: this };
  },
});
typeOf(Tree().size).is<number>();
typeOf(Tree().leaf().parent.size).is<number>();
