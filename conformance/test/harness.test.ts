// The suite is worth only as much as its power to fail.
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { realms } from '../src/engines/realms';
import { selectLanes } from '../src/lanes/lane';
import { suiteLanes } from '../src/suite/lanes';
import { runFixtures } from '../src/suite/run-fixtures';
import { buildErrorProblem } from '../src/suite/verdict';
import { scratchFolder } from './scratch';

const test = suite('harness');

async function run(code, { frontMatter = '', lane = 'raw:modern@node', files = {}, name = 'case.js' } = {}) {
  const folder = scratchFolder({ ...files, [name]: `/*---\nrule: A rule.\n${frontMatter}\n---*/\n${code}` });
  const [cell] = await runFixtures(folder, [name], selectLanes(suiteLanes(realms), [lane]), realms);
  return `${cell.status}${cell.detail ? `: ${cell.detail}` : ''}`;
}

const failingFixtures = {
  'assert.ok(0)': 'expected a truthy value',
  'assert.equal(0, -0)': 'expected 0',
  'assert.notEqual(NaN, NaN)': 'anything but NaN',
  'assert.deepEqual({ a: [1] }, { a: [2] })': 'expected {a: [2]}, got {a: [1]}',
  'assert.deepEqual({ a: undefined }, { b: undefined })': 'expected {b: undefined}',
  'assert.deepEqual([], {})': 'expected {}',
  'assert.deepEqual(new Map([[1, 2]]), new Map([[1, 3]]))': 'assertion 1',
  "assert.match('abc', /d/)": 'expected /d/',
  'assert.throws(() => {})': 'got none',
  'assert.throws(() => null.a, { type: RangeError })': 'RangeError',
  "assert.throws(() => null.a, { code: 'X' })": "the code 'X'",
  "assert.throws(() => null.a, { text: ['null', 'absent'] })": "'absent'",
  'assert.throws(() => null.a, TypeError)': 'takes a function and',
  'try { assert.ok(false); } catch {}': 'expected a truthy value',
  "assert.ok(1); console.warn('hm')": 'unexpected warning: hm',
  'const idle = 1': 'asserted nothing',
  'export default async () => { await 1; assert.ok(0); }': 'expected a truthy value',
};

for (const [code, words] of Object.entries(failingFixtures)) {
  test(`fails: ${code}`, async () => {
    const verdict = await run(code);
    assert.match(verdict, /^fail/);
    assert.match(verdict, words);
  });
}

test('refuses unknown keys and features', async () => {
  assert.match(await run('assert.ok(1)', { frontMatter: 'feature: [es5]' }), /^fail.*Unrecognized key/s);
  assert.match(await run('assert.ok(1)', { frontMatter: 'features: [symbols]' }), /^fail.*unknown feature/s);
});

test('skips, with the reason, where a feature or native syntax is missing', async () => {
  const lane = 'raw:es5@es5-realm';
  assert.is(await run('assert.ok(0)', { frontMatter: 'features: [Symbol]', lane }), 'skip: needs Symbol');
  assert.is(await run('assert.ok(0)', { frontMatter: 'native: [class]', lane }), 'skip: needs native syntax');
  assert.is(await run("import 'node:events'", { lane }), 'skip: needs Node');
  assert.is(await run('assert.ok(0)', { frontMatter: 'features: ["!es5"]' }), 'skip: needs an engine without es5');
});

test('strips the realms of later built-ins, and of no others', async () => {
  const present = (names) =>
    `assert.equal([typeof JSON, typeof Object.keys, typeof [].map, typeof ''.trim, typeof Symbol, typeof Reflect,
      typeof Object.assign, typeof Error.captureStackTrace, typeof {}.__proto__].join(), ${names})`;
  const types = (found) => JSON.stringify([...found, ...Array(9 - found.length).fill('undefined')].join());
  const works = "; assert.equal('a-a'.replace(/a/g, 'b'), 'b-b'); assert.equal('a,b'.split(/,/).length, 2)";
  assert.is(await run(present(types([])) + works, { lane: 'raw:es3@es3-realm' }), 'pass');
  const es5 = types(['object', 'function', 'function', 'function']);
  assert.is(await run(present(es5) + works, { lane: 'raw:es5@es5-realm' }), 'pass');
});

test('gives every run a fresh realm', async () => {
  const code = 'assert.equal(Object.seen, undefined); Object.seen = true;';
  assert.is(await run(code), 'pass');
  assert.is(await run(code), 'pass');
});

test('refuses ES3 output that is not ES3', async () => {
  assert.match(await run('assert.ok({ get a() { return 1; } })', { lane: 'raw:es3@es3-realm' }), /^fail.*is not ES3/);
});

test('links modules as the language does', async () => {
  const files = {
    '_a.js':
      "export let n = 1; export const bump = function () { n++; return this; }\nexport * from './_b.cjs'; export default class {}",
    '_b.cjs': 'exports.b = 2;',
  };
  const code = `import Anonymous, { n, bump, b } from './_a.js'; import * as all from './_a.js'; import whole from './_b.cjs'
    assert.equal(bump(), undefined); assert.deepEqual({ n, b }, { n: 2, b: 2 }); assert.equal(all.n, 2);
    assert.equal(((n) => n)(5), 5); assert.equal(Anonymous.name, 'default'); assert.equal(whole.b, 2); await 1;`;
  assert.is(await run(code, { files }), 'pass');
});

test('fails a compiled lane in which nothing was lowered', async () => {
  const code = "import { Class } from 'classwright'; const definition = {}; assert.ok(Class(definition));";
  const frontMatter = 'options: { uncompiled: allow }';
  for (const lane of ['babel:modern@node', 'swc:modern@node']) {
    assert.match(await run(code, { lane }), /^fail/);
    assert.match(await run(code, { lane, frontMatter }), /^fail: no definition was lowered/);
    assert.is(await run(code, { lane, frontMatter: 'notLowered: held in a variable' }), 'pass');
  }
});

test('wants the code, the raw text and a code frame in a build error', () => {
  const rejects = { code: ['BAD'], contains: [], phase: 'build' };
  const raw = { message: 'It is bad', code: 'BAD' };
  assert.is(buildErrorProblem(rejects, 'It is\n  | bad [BAD]\n> 3 | code', raw), undefined);
  assert.match(buildErrorProblem(rejects, 'It is poor [BAD]\n> 3 | code', raw), 'expected "It is bad [BAD]"');
  assert.match(buildErrorProblem(rejects, 'It is bad [BAD]', raw), 'no code frame');
});

test('fails a rejection that does not come', async () => {
  const frontMatter = 'rejects: { code: BAD, phase: run }';
  assert.match(await run('1', { frontMatter }), /^fail: expected a rejection/);
  assert.match(await run('null.a', { frontMatter }), /^fail: expected BAD/);
});

test.run();
