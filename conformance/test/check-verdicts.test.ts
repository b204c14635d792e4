import { checkErrors } from 'classwright/conformance';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { unique } from '../src/collections';
import { allCompilers, correctError, userProject } from './project';

const test = suite('check: verdicts');

const correct = [
  correctError('Usual'),
  correctError('Child', { parent: 'Usual' }),
  correctError('OfType', { parent: 'TypeError' }),
  correctError('Many', { parent: 'AggregateError', parameters: 'errors, message, options' }),
  correctError('Fixed', { parameters: '', superArguments: "'always the same'" }),
  correctError('Silent', { parameters: 'code', superArguments: '', body: 'this.code = String(code);' }),
  correctError('Reordered', { parameters: 'status, path, message', superArguments: 'message' }),
  correctError('Detailed', {
    parameters: 'message, details',
    superArguments: 'message',
    body: 'this.details = { ...details };',
  }),
  correctError('Wrapping', { parameters: 'message, cause', superArguments: 'message, { cause }' }),
  correctError('CauseFirst', {
    parameters: 'cause, message',
    superArguments: 'message',
    body: "this.message = message || 'failed';",
  }),
  correctError('Multiline', { parameters: '', superArguments: "'one\\n    at two (three:4:5)'" }),
  correctError('Random', {
    superArguments: 'message + session',
    body: 'this.at = new Date().toISOString(); this.id = session;',
  }),
  correctError('Adopting', {
    body: 'if (options?.cause) { this.stack = "Adopting: " + message + options.cause.stack.replace(/.*/, ""); return; }',
  }),
  correctError('Renamed').replace("'Renamed'", "'AbortError'"),
  correctError('Needy', { parameters: 'response, options', superArguments: 'response.text.trim(), options' }),
];

const faulty = `
  export class Bare extends Error {}
  export class ByConstructor extends Usual {
    constructor(message) { super(message); this.name = this.kind = this.constructor.name; }
  }
  export class Pinned extends Usual {
    constructor(message) { super(message); Object.setPrototypeOf(this, Pinned.prototype); }
  }
  export class Assigns extends Error {
    name = 'Assigns';
  }
  export class Erases extends Error { message; cause; }
  export class Late extends Error {
    constructor(message) { super(); this.stack; this.message = message; }
  }
  export function Imitation(message) { Object.defineProperty(this, 'message', { value: message }); }
  Imitation.prototype = Object.create(Error.prototype);
  export class OfNative extends Function('return class Native extends Error {}')() {}
  export class Unmakeable extends Error { constructor() { throw new TypeError('abstract'); } }
`;

let results = [];

test.before(async () => {
  const files = {
    'correct.js': `const session = require('node:crypto').randomUUID();\n${correct.map((code) => `export ${code}`).join('')}`,
    'faulty.js': `import { Usual } from './correct.js';${faulty}`,
  };
  const args = { Needy: [{ text: 'Gone' }, { cause: 'a reason' }] };
  ({ results } = await checkErrors('*.js', { cwd: userProject(files, allCompilers), args, strict: true }));
});

const having = (wanted) =>
  results.filter((result) => Object.entries(wanted).every(([key, value]) => result[key] === value));
const failed = (name, lane) => having({ export: name, lane, status: 'fail' }).map(({ check }) => check);

test('reports eleven checks for each class in each of 24 lanes', () => {
  assert.is(unique(results.map(({ lane }) => lane)).length, 24);
  assert.is(results.length, (correct.length + 9) * 24 * 11);
  assert.equal(Object.keys(results[0]), ['file', 'export', 'lane', 'check', 'status', 'expected', 'actual']);
});

test('raises no false alarm', () => {
  assert.equal(having({ file: 'correct.js', status: 'fail' }), []);
  for (const name of ['Usual', 'Child', 'OfType', 'Many', 'Wrapping', 'Needy']) {
    assert.equal(having({ export: name, status: 'skip' }), []);
  }
});

test('skips, and does not pass, what a constructor does not take', () => {
  const skipped = (name) => having({ export: name, lane: 'swc:es5', status: 'skip' }).map(({ check }) => check);
  assert.equal(skipped('Fixed'), ['cause']);
  assert.equal(skipped('Silent'), ['message', 'cause']);
  assert.is(skipped('Unmakeable').length, 11);
  assert.match(
    having({ export: 'Unmakeable' })[0].actual,
    "TypeError: abstract. Give it arguments: --args 'Unmakeable=",
  );
});

test('finds each fault, in the lanes that have it', () => {
  assert.equal(failed('Bare', 'esbuild:modern'), ['name', 'stack-header']);
  assert.equal(failed('Bare', 'tsc:es5'), ['instanceof', 'subclass', 'name', 'stack-header', 'top-frame']);
  assert.equal(failed('ByConstructor', 'swc:modern'), []);
  assert.equal(failed('ByConstructor', 'swc:modern:min'), ['name', 'stack-header', 'members']);
  assert.equal(failed('Pinned', 'babel:es5'), ['subclass']);
  assert.equal(failed('Assigns', 'babel:modern:min'), ['enumerable']);
  assert.equal(failed('Erases', 'tsc:modern'), ['name', 'message', 'stack-header', 'cause', 'enumerable']);
  assert.equal(failed('Imitation', 'swc:modern'), [
    'name',
    'stack-header',
    'top-frame',
    'real-error',
    'structured-clone',
  ]);
  assert.is(failed('OfNative', 'babel-loose:es5').length, 11);
});

test('says what it expected and what it got', () => {
  const [{ expected, actual }] = having({ export: 'Late', lane: 'swc:modern', check: 'stack-header' });
  assert.equal([expected, actual], ['Late: the message', 'Error']);
});

test.run();
