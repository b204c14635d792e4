// What constructors do, in ES5 syntax, to `this` and with the parameters `message` and `extra`.
import { type Level, oneOf } from './forms';

const capture = (from: string): string => `if (Error.captureStackTrace) Error.captureStackTrace(this${from});`;

const naming = oneOf('name', 6, {
  'left alone': () => '',
  assigned: ({ name }) => `this.name = 'Chosen${name}';`,
  'assigned as Error': () => `this.name = 'Error';`,
  'from the constructor': () => 'this.name = this.constructor.name;',
  hidden: ({ name }) =>
    `Object.defineProperty(this, 'name', { value: '${name}', configurable: true, writable: true });`,
});

const wording = oneOf('message', 6, {
  'left alone': () => '',
  assigned: () => 'this.message = message;',
  reworded: () => `this.message = 'because ' + message;`,
  emptied: () => `this.message = '';`,
});

const stacking = oneOf('stack', 10, {
  'left alone': () => '',
  'captured at its own class': ({ name }) => capture(`, ${name}`),
  'captured at the constructor': () => capture(', this.constructor'),
  'captured at nothing': () => capture(''),
  'cut at a function': () => `if (typeof extra === 'function') ${capture(', extra')}`,
  'taken from a new error': () => 'this.stack = new Error(message).stack;',
  'borrowed from an argument': () => 'if (message instanceof Error) this.stack = message.stack;',
  'borrowed from what it caught': () => `try { JSON.parse('{'); } catch (caught) { this.stack = caught.stack; }`,
  'borrowed from a helper': () => 'this.stack = traceInHelper();',
  extended: ({ name }) => `${capture(`, ${name}`)} this.stack += '\\nCaused by: a full disk';`,
  'extended by another stack': () =>
    `if (extra instanceof Error) this.stack = (this.stack || '') + '\\n' + extra.stack;`,
  prefixed: ({ name }) => `${capture(`, ${name}`)} this.stack = '[request 7] ' + this.stack;`,
  'given a second line': () =>
    `${capture('')} if (this.stack) this.stack = String(this.stack).replace('\\n', '\\nhint: retry\\n');`,
  'without frames': () => `this.stack = 'Cancelled: by the user';`,
  empty: () => `this.stack = '';`,
  undefined: () => 'this.stack = undefined;',
  'made by a getter': () =>
    `Object.defineProperty(this, 'stack', { configurable: true, get: function () { return 'made late'; } });`,
  'fixed in place': ({ name }) =>
    `${capture(`, ${name}`)} Object.defineProperty(this, 'stack', { value: this.stack, writable: false, configurable: false });`,
  'captured with no frames': () =>
    `var limit = Error.stackTraceLimit; Error.stackTraceLimit = 0; ${capture('')} Error.stackTraceLimit = limit;`,
  'captured with few frames': () =>
    `var limit = Error.stackTraceLimit; Error.stackTraceLimit = 2; ${capture(', this.constructor')} Error.stackTraceLimit = limit;`,
});

const storing = oneOf('data', 5, {
  none: () => '',
  'a field': () => `this.code = 'E_CODE';`,
  'the second argument': () => 'this.details = extra;',
  'a cause': () => 'this.cause = extra && extra.cause;',
  'a log of the call': ({ name }) => `log('${name} got ' + arguments.length);`,
});

const finishing = oneOf('ending', 16, {
  plain: () => '',
  'sets its own prototype': ({ name }) => `Object.setPrototypeOf(this, ${name}.prototype);`,
  freezes: () => 'Object.freeze(this);',
  seals: () => 'Object.seal(this);',
  'prevents extensions': () => 'Object.preventExtensions(this);',
  'returns this': () => 'return this;',
  'returns the error that it was given': () => 'if (message instanceof Error) return message;',
  'returns a plain object': () => 'if (message === 404) return { status: 404 };',
  'returns a proxy': () => 'return new Proxy(this, {});',
  throws: () => `if (message === undefined) throw new RangeError('a message is needed');`,
});

export function behaviour(level: Level): string {
  return [naming, wording, stacking, storing, finishing]
    .map((write) => write(level))
    .filter(Boolean)
    .join(' ');
}

/** Statements that follow a class. */
export const afterwards = oneOf('afterwards', 14, {
  nothing: () => '',
  'names its prototype': ({ name }) => `${name}.prototype.name = '${name}';`,
  'names its prototype otherwise': ({ name }) => `${name}.prototype.name = 'Other${name}';`,
  'defines a name': ({ name }) => `Object.defineProperty(${name}.prototype, 'name', { value: '${name}' });`,
  'defines a getter for the name': ({ name }) =>
    `Object.defineProperty(${name}.prototype, 'name', { get: function () { return 'Got${name}'; } });`,
  'renames the class': ({ name }) => `Object.defineProperty(${name}, 'name', { value: 'Renamed${name}' });`,
  'gives a default message': ({ name }) => `${name}.prototype.message = 'by default';`,
  'gives a toJSON': ({ name }) => `${name}.prototype.toJSON = function () { return { message: this.message }; };`,
  'freezes its prototype': ({ name }) => `Object.freeze(${name}.prototype);`,
  'freezes the class': ({ name }) => `Object.freeze(${name});`,
});
