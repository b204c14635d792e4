import { Class, Interface } from 'classwright';
import {
  checked,
  type FieldFormat,
  fromPlain,
  must,
  type Problem,
  parse,
  stringify,
  toPlain,
  validate,
} from 'classwright/model';
import { z } from 'zod';
import { typeOf } from './expect.js';

const Payable = Interface('Payable', { pay: [] });

export const Account = Class('Account', {
  'private _balance': 0,
  'static rules': { owner: 'string', '?tags': ['string'], '-password': true },
  'static serialize': {
    opened: { key: 'at', serialize: (date) => date.getTime() } satisfies FieldFormat<Date, number>,
  },
  deposit: checked({ amount: 'number' }, 'number', (amount: number) => amount),
  withdraw: checked(['number'], 'number', function (this: { _balance: number }, amount: number) {
    return this._balance - amount;
  }),
  peek: checked([], null, function () {
    this._balance += this.deposit(1);
    return this;
  }),
});

typeOf(Account().peek().deposit(1)).is<number>();
typeOf(Account().withdraw(1)).is<number>();
// @ts-expect-error it takes a number
Account().deposit('1');
// @ts-expect-error the method is missing
checked([], null);

typeOf(validate(Account())).is<Problem[]>();
validate({}, Account.rules, { strict: true });
validate({}, { tags: z.array(z.string()) });
validate(
  {},
  {
    a: /x/,
    b: (value) => typeOf(value).is<unknown>(),
    c: (value: number) => value < 0 && 'is negative',
    d: [{ account: Account, payee: Payable, at: Date }],
  },
);
// @ts-expect-error a number is no rule
validate({}, { a: 1 });
// @ts-expect-error unknown option
validate({}, {}, { strikt: true });

typeOf(stringify(Account())).is<string>();
typeOf(parse('', [Account, RangeError])).is<unknown>();
parse('', { Old: Account });
// @ts-expect-error classes, not their names
parse('', ['Account']);

export const Line = Class('Line', {
  count: 0,
  'static rules': { count: must((count) => count > 0, 'must be positive') },
});
export const Order = Class('Order', {
  lines: [] as InstanceType<typeof Line>[],
  'static serialize': { placed: Date, lines: [Line], _total: true } satisfies Record<string, FieldFormat>,
});
typeOf(fromPlain(Order, '{}').lines).is<InstanceType<typeof Line>[]>();
typeOf(fromPlain([Line], [])).is<InstanceType<typeof Line>[]>();
typeOf(fromPlain(URL, '"https://a.test"').href).is<string>();
Object.keys(toPlain(Order()));
toPlain([Order()]).map((order) => order.lines);
validate(1, must(Number.isInteger));
// @ts-expect-error a class comes first
fromPlain('{}', Order);
