// The classes of the stored samples of format 2.
import { Class } from 'classwright';

export const Account = Class('Account', {
  'private _balance': 0,
  'static serialize': { _balance: 'balance' },
  deposit(amount) {
    this._balance += amount;
    return this._balance;
  },
});

export class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  toJSON() {
    return { cents: this.#cents };
  }
  static fromJSON(data) {
    return new Money(data.cents);
  }
}

export class Limit extends Error {
  static serialize = { seconds: 'wait' };
  #seconds;
  constructor(message, seconds) {
    super(message);
    this.#seconds = seconds;
  }
  toJSON() {
    return { seconds: this.#seconds };
  }
  static fromJSON(data) {
    return new Limit(data.message, data.seconds);
  }
}
