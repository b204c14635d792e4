// Serializing and validating, beside serialize-error, superjson and zod.
import { buildSync } from 'esbuild';
import { atMost, compare, detailsOf, type Figures, type Section, scratch } from './harness';

/** serialize-error and superjson are ES modules, and a contender is CommonJS. */
function bundled(contents: string): string {
  const stdin = { contents, resolveDir: scratch };
  const external = ['classwright', 'zod'];
  return buildSync({ stdin, bundle: true, platform: 'node', write: false, external }).outputFiles[0].text;
}

const ERRORS = `
const bare = new TypeError('failed');
const rich = Object.assign(new Error('Sync failed', { cause: new RangeError('too far', { cause: bare }) }), {
  code: 'E_SYNC', status: 502, request: { method: 'GET', path: '/users/7', headers: { accept: 'a/b', host: 'a.test' } },
  attempts: [{ ms: 12, ok: false }, { ms: 31, ok: false }],
});
exports.timed = {};
for (const [name, error] of Object.entries({ 'a bare error': bare, 'fields and two causes': rich })) {
  exports.timed['serializeError, ' + name] = () => () => serializeError(error);
  exports.timed['deserializeError, ' + name] = () => {
    const data = JSON.parse(JSON.stringify(serializeError(error)));
    if (deserializeError(data).stack !== error.stack) throw new Error('The error did not come back');
    return () => deserializeError(data);
  };
}`;

const STORAGE = `
class Line { constructor(at) { this.sku = 'S-' + at; this.count = at; this.price = at * 1.5; } }
class Order {
  constructor(id) {
    this.id = id; this.placed = new Date(id * 864e5); this.tags = new Set(['a', 'b']);
    this.lines = Array.from({ length: 5 }, (_, at) => new Line(at));
  }
}
const { write, read } = setUp([Order, Line]);
const values = {
  'one order': new Order(1),
  '100 orders': Array.from({ length: 100 }, (_, id) => new Order(id)),
  '100 plain records': Array.from({ length: 100 }, (_, id) => ({ id, name: 'n' + id, at: new Date(id), more: { list: [1, 2, 3] } })),
};
exports.timed = {};
for (const [name, value] of Object.entries(values)) {
  exports.timed['stringify, ' + name] = () => () => write(value);
  exports.timed['parse, ' + name] = () => {
    const text = write(value);
    require('node:assert').deepStrictEqual(read(text), value);
    return () => read(text);
  };
}`;

const VALIDATION = `
const user = (id) => ({ id, name: 'Ada', email: 'ada@a.test', admin: false, age: 36 });
const order = (id) => ({
  id: 'A-' + id, buyer: user(id), note: null,
  lines: Array.from({ length: 10 }, (_, at) => ({ sku: 'S-' + at, count: at, price: at * 1.5 })),
});
const values = { user, order, invalid: (id) => ({ ...order(id), note: 7 }) };
exports.timed = {};
for (const [name, make] of Object.entries(values)) {
  exports.timed['validate, 100 of: ' + name] = () => {
    const list = Array.from({ length: 100 }, (_, id) => make(id));
    const check = name === 'user' ? checkUser : checkOrder;
    if (check(list[0]) !== (name !== 'invalid')) throw new Error('The verdict is wrong');
    return () => list.map(check);
  };
}`;

function serializingErrors(): Record<string, Figures> {
  const using = (from: string): string =>
    bundled(`const { serializeError, deserializeError } = require('${from}');${ERRORS}`);
  return compare({ classwright: using('classwright/errors'), peer: using('serialize-error') });
}

function storing(): Record<string, Figures> {
  const classwright = `const { stringify, parse } = require('classwright/model');
const setUp = (classes) => ({ write: stringify, read: (text) => parse(text, classes) });`;
  const superjson = `const superjson = require('superjson').default;
function setUp(classes) {
  for (const type of classes) superjson.registerClass(type);
  return { write: superjson.stringify, read: superjson.parse };
}`;
  return compare({ classwright: bundled(classwright + STORAGE), peer: bundled(superjson + STORAGE) });
}

function validating(): Record<string, Figures> {
  const classwright = `const { must, validate } = require('classwright/model');
const User = { id: 'integer', name: 'string', email: /@/, admin: 'boolean', '?age': 'number' };
const Line = { sku: 'string', count: 'integer', price: must((price) => price >= 0) };
const Order = { id: /^A-\\d+$/, buyer: User, note: 'string|null', lines: [Line] };
const checkUser = (value) => !validate(value, User).length, checkOrder = (value) => !validate(value, Order).length;`;
  const zod = `const { z } = require('zod');
const User = z.object({ id: z.int(), name: z.string(), email: z.string().regex(/@/), admin: z.boolean(), age: z.number().optional() });
const Line = z.object({ sku: z.string(), count: z.int(), price: z.number().min(0) });
const Order = z.object({ id: z.string().regex(/^A-\\d+$/), buyer: User, note: z.string().nullable(), lines: z.array(Line) });
const checkUser = (value) => User.safeParse(value).success, checkOrder = (value) => Order.safeParse(value).success;`;
  return compare({ classwright: classwright + VALIDATION, peer: zod + VALIDATION });
}

export function data(): Section {
  const groups = [serializingErrors(), storing(), validating()];
  const ours: Figures = Object.assign({}, ...groups.map((group) => group.classwright));
  const peers: Figures = Object.assign({}, ...groups.map((group) => group.peer));
  const ratios = (work: string): number[] =>
    Object.keys(ours)
      .filter((key) => key.startsWith(`${work},`))
      .map((key) => ours[key] / peers[key]);
  return {
    title: 'Serializing and validating',
    rows: [
      atMost('`serializeError`', ratios('serializeError'), 1, 'serialize-error'),
      atMost('`deserializeError`', ratios('deserializeError'), 1, 'serialize-error'),
      atMost('`stringify`', ratios('stringify'), 1, 'superjson'),
      atMost('`parse`', ratios('parse'), 1, 'superjson'),
      atMost('`validate`', ratios('validate'), 2, 'zod 4'),
    ],
    details: detailsOf('µs a run', { classwright: ours, 'serialize-error, superjson or zod': peers }, 1000),
  };
}
