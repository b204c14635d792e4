// A failure is what breaks for the project's users. All else is a note, or nothing.
import { checkErrors } from 'classwright/conformance';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { unique } from '../src/collections';
import { allCompilers, classwright, userProject } from './project';

const test = suite('check: failures and notes');
const named = (name, parameters, superArguments, body = '', parent = 'Error') =>
  `export class ${name} extends ${parent} {
    constructor(${parameters}) { super(${superArguments}); this.name = '${name}'; ${body} }
  }\n`;
const quota = named('QuotaError', 'message, options', 'message, options');

const harmless = `${quota}
  export class ApiError extends Error { get name() { return 'ApiError'; } }
  export class ByGetter extends ApiError { code = 404; }
  export class ByAssignment extends QuotaError {}
  export class Grandchild extends ByAssignment {}
  class Hidden extends Error {}
  Hidden.prototype.name = 'Family';
  export class ByPrototype extends Hidden {}
  export class PosesAsBuiltIn extends Error { name = 'TypeError'; }
  export class Aborted extends DOMException { constructor(message) { super(message, 'AbortError'); } }
  export class Live extends QuotaError { constructor() { super(); } get message() { return 'live'; } }
  ${named('Pinned', 'message', 'message', 'Object.setPrototypeOf(this, Pinned.prototype);')}
  ${named('Wraps', 'inner', 'inner.message', 'this.stack = inner.stack;')}
  ${named('WrapsSecond', 'message, inner', 'message', 'this.stack = inner.stack;')}
  ${named('TakesName', 'message, code, name', 'message', 'this.name = name;')}
  ${named('TakesObject', '{ message, status }', 'message', 'this.status = status;')}
  ${named('Stackless', 'message', 'message', "this.stack = '';")}
  ${named('Decorated', 'message', 'message', "this.stack = '[app] ' + this.stack;")}`;

const abstract = `
  export abstract class Base extends Error {}
  export abstract class Calls extends Error {
    constructor() { super(); this.name = this.kind(); }
    abstract kind(): string;
  }
  export class OfBase extends Base { name = 'OfBase'; }
  export class OfCalls extends Calls { kind() { return 'OfCalls'; } }`;

const harmful = `
  import { Pinned } from './harmless.js';
  export class Unnamed extends Error {}
  export class OfBuiltIn extends TypeError {}
  export class OfPinned extends Pinned {}
  export class ErasesName extends Error { name; }
  export class ErasesStack extends Error { name = 'ErasesStack'; stack; }
  export class ErasesMessage extends Error { name = 'ErasesMessage'; message; }
  ${named('Mute', 'message', '', 'this.stack; this.message = message;')}`;

let results = [];
const resultsOf = (name) => results.filter((result) => result.export === name);
const checksOf = (name, isWanted) => resultsOf(name).flatMap((result) => (isWanted(result) ? [result.check] : []));

test.before(async () => {
  const cwd = userProject({ 'harmless.js': harmless, 'abstract.ts': abstract, 'harmful.js': harmful });
  ({ results } = await checkErrors('.', { cwd, lanes: ['esbuild:modern'] }));
});

test('what a class or its parent chose is no failure', () => {
  const sound = results.filter(({ file }) => file !== 'harmful.js');
  assert.is(unique(sound.map((result) => result.export)).length, 20);
  assert.equal(
    sound.filter(({ status }) => status === 'fail'),
    [],
  );
  const nameOf = (name) => resultsOf(name).find(({ check }) => check === 'name').actual;
  assert.equal(['ByGetter', 'Grandchild', 'ByPrototype', 'Aborted'].map(nameOf), [
    'ApiError',
    'QuotaError',
    'Family',
    'AbortError',
  ]);
  assert.is(resultsOf('TakesObject').find(({ check }) => check === 'message').status, 'pass');
  assert.match(nameOf('Calls'), 'It is abstract');
});

test('style passes, with a note', () => {
  const noted = (name) => checksOf(name, ({ note, status }) => note && status === 'pass');
  assert.equal(noted('ByGetter'), []);
  assert.equal(noted('QuotaError'), ['enumerable']);
  assert.equal(noted('Pinned'), ['subclass', 'enumerable']);
  assert.equal(noted('Live'), ['enumerable', 'structured-clone']);
  assert.equal(noted('Decorated'), ['stack-header', 'enumerable']);
});

test('what breaks still fails', () => {
  const failed = (name) => checksOf(name, ({ status }) => status === 'fail');
  assert.equal(failed('Unnamed'), ['name', 'stack-header']);
  assert.equal(failed('OfBuiltIn'), ['name', 'stack-header']);
  assert.equal(failed('OfPinned'), ['instanceof', 'subclass']);
  assert.equal(failed('Mute'), ['stack-header']);
  assert.ok(failed('ErasesName').includes('name'));
  assert.ok(failed('ErasesStack').includes('top-frame'));
  assert.ok(failed('ErasesMessage').includes('message'));
});

test('a value that changes with time, or tells a place in the code, is not compared', async () => {
  // Stands for a clock that the two first runs read at the same moment.
  const errors = `import { appendFileSync, readFileSync } from 'node:fs';
    appendFileSync('ticks', 'x');
    const time = readFileSync('ticks', 'utf8').slice(2);
    ${named('Stamped', 'message', 'message + time', "this.id = time; this.origin = new Error().stack.split('\\n')[1];")}`;
  const cwd = userProject({ 'errors.js': errors });
  const { ok, results } = await checkErrors('errors.js', { cwd });
  assert.ok(ok);
  assert.equal(results.filter(({ check, status }) => check === 'members' && status === 'pass').length, 2);
});

test('a note exits with 0, and with 1 under --strict, as a flag or in the configuration', async () => {
  const cwd = userProject({ 'errors.js': quota, 'strict.json': '{ "strict": true }' });
  const run = (...flags) => classwright(cwd, ['check', 'errors.js', '--lane', 'esbuild:modern', ...flags]);
  const runs = await Promise.all([run(), run('--strict'), run('--config', 'strict.json')]);
  assert.equal(
    runs.map(({ exitCode }) => exitCode),
    [0, 1, 1],
  );
  assert.match(runs[0].stdout, /^✓ Passed.*enumerable\n {2}QuotaError/s);
});

test('many classes with many faults fit one screen, verdict first, and --verbose names them all', async () => {
  const bodies = [
    '',
    'message;',
    'name = this.constructor.name;',
    'constructor(message) { super(); this.stack; this.message = message; }',
    'constructor() { super(); return Object.create(new.target.prototype); }',
    'constructor() { super(); Object.setPrototypeOf(this, Error.prototype); }',
    'constructor() { super(); this.check(); } check() {}',
    'constructor() { throw new Error("no"); }',
  ];
  const classes = Array.from(
    { length: 40 },
    (_, at) => `export class Long${at}Error extends Error { ${bodies[at % 8]} }`,
  );
  const cwd = userProject({ 'errors.js': classes.join('\n') }, ['typescript', 'esbuild']);
  const [short, long] = await Promise.all(
    [[], ['--verbose']].map((flags) => classwright(cwd, ['check', '.', ...flags])),
  );
  const lines = short.stdout.trimEnd().split('\n');
  assert.equal([short.exitCode, long.exitCode], [1, 1]);
  assert.match(lines[0], /^✗ Failed: 35 classes, in 6 lanes/);
  assert.ok(lines.length <= 60 && lines.every((line) => line.length <= 100), short.stdout);
  assert.equal(short.stdout.match(/^✗ .*/gm), long.stdout.match(/^✗ .*/gm));
  assert.ok(short.stdout.match(/^✗ .*/gm).length > 7);
  for (const at of classes.keys()) assert.match(long.stdout, `\n  Long${at}Error `);
});

const builds = {
  'nothing says how it is built': [{}, 'errors.ts', 'fail'],
  'tsconfig targets ES5': [{ 'tsconfig.json': '{ "compilerOptions": { "target": "ES5" } }' }, 'errors.ts', 'fail'],
  'tsconfig implies ES5': [
    { 'tsconfig.json': '{}', 'package.json': '{ "engines": { "node": ">=20" } }' },
    'errors.ts',
    'fail',
  ],
  'tsconfig targets ES2017': [
    { 'tsconfig.json': '{ "compilerOptions": { "target": "es2017" } }' },
    'errors.ts',
    /targets ES2017/,
  ],
  'a browserslist may lower it further': [
    { 'tsconfig.json': '{ "compilerOptions": { "target": "es2017" } }', '.browserslistrc': 'ie 11' },
    'errors.ts',
    'fail',
  ],
  'it is for a recent Node': [
    { 'package.json': '{ "engines": { "node": "^18.17 || >=20.3" } }' },
    'errors.ts',
    /Node 18 or/,
  ],
  'it is for an old Node': [{ 'package.json': '{ "engines": { "node": ">=0.10.0" } }' }, 'errors.ts', 'fail'],
  'tsc never compiles it': [{ 'package.json': '{ "main": "errors.js" }' }, 'errors.js', /no tsconfig has tsc compile/],
  'tsc compiles JavaScript too': [
    { 'tsconfig.json': '{ "compilerOptions": { "allowJs": true } }' },
    'errors.js',
    'fail',
  ],
};

for (const [title, [files, file, outcome]] of Object.entries(builds)) {
  test(`a fault in ES5 output, where ${title}`, async () => {
    const cwd = userProject({ [file]: quota, ...files }, ['typescript']);
    const { ok, results } = await checkErrors(file, { cwd });
    const { status, note } = results.find(({ lane, check }) => lane === 'tsc:es5' && check === 'instanceof');
    assert.equal([ok, status], outcome === 'fail' ? [false, 'fail'] : [true, 'skip']);
    if (outcome !== 'fail') assert.match(note, outcome);
  });
}

test('a lane counts once it is asked for, and under strict', async () => {
  const cwd = userProject({ 'errors.ts': quota, 'tsconfig.json': '{ "compilerOptions": { "target": "es2022" } }' }, [
    'typescript',
  ]);
  const isOk = async (options) => (await checkErrors('errors.ts', { cwd, skip: ['enumerable'], ...options })).ok;
  assert.equal(await Promise.all([{ lanes: ['plain'] }, { lanes: ['tsc'] }, { strict: true }].map(isOk)), [
    true,
    false,
    false,
  ]);
});

test('a project that has the plugin is checked with it', async () => {
  const bare = 'export class BareError extends Error {}';
  const line = "import { vite } from 'classwright/bundlers';";
  const compilers = allCompilers.filter((name) => name === '@swc/core' || name === 'esbuild');
  const run = (config, ...flags) =>
    classwright(userProject({ 'errors.js': bare, 'vite.config.js': config }, compilers), [
      'check',
      'errors.js',
      '--lane',
      'plain',
      ...flags,
    ]);
  const [has, commented, refused] = await Promise.all([run(line), run(`// ${line}`), run(line, '--without-plugin')]);
  assert.equal([has.exitCode, commented.exitCode, refused.exitCode], [0, 1, 1], has.stdout);
  assert.match(has.stdout.replace(/\s+/g, ' '), 'The lanes have the plugin, as vite.config.js does');
});

test.run();
