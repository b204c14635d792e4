// What the contract's cases share. They also run in a browser, so nothing here is Node's.
import { Class } from 'classwright';
import { fromPlain } from 'classwright/model';
import * as assert from 'uvu/assert';

export const User = Class('User', {
  id: undefined,
  name: '',
  age: 0,
  visits: 0,
  joined: null,
  tags: [],
  address: { city: '', zip: '' },
  'static serialize': { joined: Date },
  'static rules': { name: 'string', age: 'integer' },
});

/** Another program, which reads and writes any record as it is. */
export class Anything {}

export const user = (fields = {}) => fromPlain(User, fields);
export const anything = (fields) => Object.assign(new Anything(), fields);
export const namesOf = (users) => Array.from(users, ({ name }) => name);
export const uniqueName = { indexes: [{ fields: { name: 1 }, unique: true }] };

export async function listOf(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** Gives the error with which the promise rejects, which must have the code. */
export async function refused(promise, code) {
  const error = await promise.then(
    () => assert.unreachable(`expected ${code}`),
    (reason) => reason,
  );
  assert.is(error.code, code, error.stack);
  return error;
}
