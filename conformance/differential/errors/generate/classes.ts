// Classes in class syntax, for parents and for the code under test.
import { behaviour } from './behaviours';
import { type Level, oneOf } from './forms';

const constructorOf = oneOf('constructor', 3, {
  none: () => '',
  'passes on the message': (level) => `constructor(message, extra) { super(message); ${behaviour(level)} }`,
  'passes on both': (level) => `constructor(message, extra) { super(message, extra); ${behaviour(level)} }`,
  'passes on all': (level) => `constructor(message, extra) { super(...arguments); ${behaviour(level)} }`,
  'passes on nothing': (level) => `constructor(message, extra) { super(); ${behaviour(level)} }`,
  'calls super in branches': (level) =>
    `constructor(message, extra) { if (extra) super(message, extra); else super(message); ${behaviour(level)} }`,
  'calls super in an arrow': (level) =>
    `constructor(message, extra) { const callSuper = () => super(message); callSuper(); ${behaviour(level)} }`,
  'may return before super': (level) =>
    `constructor(message, extra) { if (message instanceof Error) return message; super(message); ${behaviour(level)} }`,
  'may throw among the arguments of super': () => 'constructor(message, extra) { super(extra.toString()); }',
  'makes another of its class first': () =>
    `constructor(message, extra) { super(message, typeof extra === 'string' ? { cause: new new.target(extra) } : extra); }`,
  'follows new.target': () =>
    'constructor(message) { super(message); Object.setPrototypeOf(this, new.target.prototype); this.name = new.target.name; }',
  'turns stacks off': () =>
    'constructor(message) { const limit = Error.stackTraceLimit; Error.stackTraceLimit = 0; try { super(message); } finally { Error.stackTraceLimit = limit; } }',
});

const member = oneOf('member', 12, {
  none: () => '',
  'a field': () => 'status = 500;',
  'a name field': ({ name }) => `name = 'Field${name}';`,
  // Not `message`: whether Node 20 makes that field enumerable depends on how warm the constructor is.
  'a field that reads the error': () => `summary = typeof this.name;`,
  'a private field': () => '#secret = 7; toJSON() { return { secret: this.#secret }; }',
  'a name getter': ({ name }) => `get name() { return 'Getter${name}'; }`,
  'a message getter': () => `get message() { return 'from a getter'; } set message(value) {}`,
  'a stack getter': () => `get stack() { return 'from a getter'; } set stack(value) {}`,
  'a watched message': () => `get message() { return 'watched'; } set message(value) { log('message set'); }`,
  'a static name': ({ name }) => `static get name() { return 'Static${name}'; }`,
  'a static instance': () => `static sample = new this('early').message;`,
  'a static block': () => `static { this.prototype.kind = 'static'; }`,
  'a tag': () => `get [Symbol.toStringTag]() { return 'Tagged'; }`,
  'a toString': () => `toString() { log('toString'); return 'custom'; }`,
  'Symbol.hasInstance': () => 'static [Symbol.hasInstance](value) { return value instanceof Error; }',
});

export const classBody = (level: Level): string => `{ ${[member(level), constructorOf(level)].join(' ').trim()} }`;

/** Kept apart from constructors that read the error, since those rightly see what the field no longer erases. */
export const bareFieldBody = oneOf('bare field', 1, {
  message: () => '{ message; }',
  name: () => '{ name; }',
  stack: () => '{ stack; }',
  cause: () => '{ status = 1; cause; retry = true; }',
  'assigned later': () =>
    '{ message; status; constructor(message) { super(message); this.message = message; this.status = 1; } }',
  'name assigned later': () => `{ name; constructor(message) { super(message); this.name = 'Later'; } }`,
});
