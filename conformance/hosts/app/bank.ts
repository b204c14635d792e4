import { Class, Trait } from 'classwright';

export class Declined extends Error {}

export const Overdrawn = Class('Overdrawn').extend(RangeError, {
  missing: 0,

  __construct(message: string, missing: number) {
    this.__super(message);
    this.missing = missing;
  },
});

export const Account = Class('Account', {
  'private _balance': 0,

  __construct(balance: number) {
    this._balance = balance;
  },

  get balance() {
    return this._balance;
  },

  'virtual withdraw'(amount: number) {
    if (amount > this._balance) throw new Overdrawn('Not enough money', amount - this._balance);
    this._balance -= amount;
    return this;
  },
});

export const Audited = Trait('Audited').extend(Account, {
  'private _amounts': [] as number[],

  'abstract override withdraw'(amount: number) {
    this._amounts.push(amount);
    return this.__super(amount);
  },

  audit() {
    return this._amounts.map((amount) => `withdrew ${amount}`).join(', ');
  },
});

export const Savings = Class('Savings')
  .use(Audited)
  .extend(Account, {
    'override withdraw'(amount: number) {
      if (amount > 100) throw new Declined('Over the limit');
      return this.__super(amount);
    },
  });
