import { readdirSync } from 'node:fs';
import { checkErrors } from 'classwright/conformance';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { unique } from '../src/collections';
import { realEngines } from '../src/engines/real';
import { allCompilers, classwright, correctError, userProject } from './project';

const test = suite('check: command');
const good = `export ${correctError('Good')}`;
const bare = 'export class BareError extends Error {}';
const column = (results, key) => unique(results.map((result) => result[key]));

test('exits with 0, and shows the lanes that it skipped with their install command', async () => {
  const { exitCode, stdout } = await classwright(userProject({ 'good.js': good }), ['check', 'good.js']);
  assert.is(exitCode, 0);
  assert.match(stdout, /^✓ Passed: nothing breaks in 1 class, in 2 lanes \(esbuild:modern, esbuild:modern:min\)/);
  assert.match(stdout, 'npm install --save-dev @babel/core @babel/preset-env @swc/core typescript\n');
  assert.match(stdout, '1 class in 2 lanes: 22 checks passed, 0 failed, 242 skipped');
  assert.not.match(stdout, '\x1b');
});

test('exits with 1, explains a failure once, and does not offer a plugin that it could not try', async () => {
  const cwd = userProject({ 'bare.js': `${bare}\nexport class OtherError extends Error {}` });
  const { exitCode, stdout } = await classwright(cwd, ['check', 'bare.js']);
  assert.is(exitCode, 1);
  assert.equal(stdout.match(/^✗ .{10}/gm), ['✗ Failed: 2 ', '✗ The error ']);
  assert.match(stdout, /classes +BareError, OtherError\n.*expected +BareError.*got +Error\n +why .*\n +fix /s);
  assert.not.match(stdout, 'plugin');
});

test('offers the plugin where it worked, and leaves nothing in the project', async () => {
  const cwd = userProject({ 'bare.js': bare }, allCompilers);
  const before = readdirSync(cwd);
  const args = ['check', 'bare.js', '--lane', 'babel:es5,swc:es5:min'];
  const [without, withPlugin] = await Promise.all([
    classwright(cwd, args),
    classwright(cwd, [...args, '--with-plugin']),
  ]);
  assert.match(
    without.stdout.replace(/\s+/g, ' '),
    '"classwright/babel" or "classwright/swc". Tried just now: it fixes this in 2 lanes.',
  );
  assert.is(withPlugin.exitCode, 0, withPlugin.stdout);
  assert.equal(readdirSync(cwd), before);
});

test('colours on demand, but never against NO_COLOR', async () => {
  const cwd = userProject({ 'good.js': good });
  assert.match((await classwright(cwd, ['check', '.'], { FORCE_COLOR: '1' })).stdout, '\x1b[32m✓');
  assert.not.match((await classwright(cwd, ['check', '.'], { FORCE_COLOR: '1', NO_COLOR: '1' })).stdout, '\x1b');
});

test('--json, and the library as CommonJS and as an ES module, give the same data', async () => {
  const cwd = userProject({ 'bare.js': `console.log('noise'); setInterval(() => {}, 1000); ${bare}` });
  const options = { cwd, lanes: ['esbuild:min'], skip: ['name', 'stack-header'] };
  const flags = ['--json', '--lane', 'esbuild:min', '--skip', 'name', '--skip', 'stack-header'];
  const report = JSON.parse((await classwright(cwd, ['check', 'bare.js', ...flags])).stdout);
  assert.is(report.ok, true);
  assert.equal(column(report.results, 'lane'), ['esbuild:modern:min']);
  assert.is(report.results.length, 9);
  assert.equal(await checkErrors('bare.js', options), report);
  assert.equal(await (await import('classwright/conformance')).checkErrors(['bare.js'], options), report);
});

test('finds classes in every form of export, once each, through tsconfig paths and packages', async () => {
  const files = {
    'tsconfig.json': '{ /* comments */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'src/base.ts': `import data from './data.json'; export ${correctError('Base', { body: '(this as any).n = data.n;' })}`,
    'src/data.json': '{ "n": 1 }',
    'src/index.ts':
      "export * from './base.js'; export type { Gone } from './only-types'; export const notAnError = class {};",
    'src/aliased.mts': `import { Base } from '@/base'; await 1; import.meta.url.trim(); export default ${correctError('A', { parent: 'Base' })}`,
    'src/single.cjs': `module.exports = ${correctError('Single')}`,
    'src/nested one.js': `#!/usr/bin/env node\nexports.errors = { Inner: ${correctError('Inner')} }; exports.Error = Error;`,
    'src/library.mjs': `import Parent from 'modern'; export ${correctError('OfLibrary', { parent: 'Parent' })}`,
    'src/base.test.ts': 'throw new Error("tests are not run")',
    'node_modules/modern/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
    'node_modules/modern/main.js': 'await 1; export default class extends Error {}',
  };
  const { ok, results } = await checkErrors('src', { cwd: userProject(files), lanes: ['esbuild'] });
  assert.equal(unique(results.map((result) => `${result.file} ${result.export}`)), [
    'src/aliased.mts default',
    'src/base.ts Base',
    'src/library.mjs OfLibrary',
    'src/nested one.js errors.Inner',
    'src/single.cjs default',
  ]);
  assert.ok(ok);
});

test('runs a CommonJS file that requires a later one of the same folder', async () => {
  const cwd = userProject({
    'a.cjs': `const { Base } = require('./z.cjs');\n${correctError('Child', { parent: 'Base' })}exports.Child = Child;`,
    'z.cjs': `${correctError('Base')}exports.Base = Base;`,
  });
  const { ok, results } = await checkErrors('.', { cwd });
  assert.equal([ok, column(results, 'export')], [true, ['Child', 'Base']]);
});

test('a file that one lane cannot build or load spoils that lane for no other file', async () => {
  const files = {
    'base.js': `export ${correctError('Base')}`,
    'child.js': `import { Base } from './base.js';\nexport ${correctError('Child', { parent: 'Base' })}`,
    'getter.ts': `export ${correctError('Getter')}class Sized { get size() { return 1; } }`,
    'named.js': `export ${correctError('Named')}function kept() {}\nif (kept.name !== 'kept') throw 1;`,
  };
  const cwd = userProject(files, ['@swc/core', 'esbuild']);
  const { results } = await checkErrors('.', { cwd, lanes: ['swc:es3', 'esbuild:modern:min'] });
  const statuses = (lane) =>
    results.filter((result) => result.lane === lane && result.check === 'instanceof').map(({ status }) => status);
  assert.equal(statuses('swc:es3'), ['pass', 'pass', 'skip', 'pass']);
  assert.equal(statuses('esbuild:modern:min'), ['pass', 'pass', 'pass', 'fail']);
});

test('reads a BOM, CRLF and UTF-16', async () => {
  const text = `\ufeff${good.replaceAll('\n', '\r\n')}`;
  const files = { 'a.ts': text, 'b.js': Buffer.from(text, 'utf16le'), 'c.js': Buffer.from(text, 'utf16le').swap16() };
  const { ok, results } = await checkErrors(Object.keys(files), { cwd: userProject(files) });
  assert.equal([ok, column(results, 'file')], [true, Object.keys(files)]);
});

test("adds lanes for the project's own configuration", async () => {
  const files = {
    'errors.js': `export class OfNative extends Function('return class extends Error {}')() {}`,
    'babel.config.json': '{ "presets": [["@babel/preset-env", { "loose": true }]] }',
    '.swcrc': '{ "jsc": { "target": "es2022" }, "module": { "type": "commonjs" } }',
  };
  const { results } = await checkErrors('errors.js', {
    cwd: userProject(files, allCompilers),
    lanes: ['project:plain'],
  });
  assert.equal(
    results.filter(({ check }) => check === 'instanceof').map(({ lane, status }) => `${lane} ${status}`),
    ['project:babel.config fail', 'project:.swcrc pass'],
  );
});

test('minifies without esbuild', async () => {
  const code = 'export class LongError extends Error { get name() { return this.constructor.name; } }';
  const { results } = await checkErrors('a.js', {
    cwd: userProject({ 'a.js': code }, ['@swc/core']),
    lanes: ['swc:modern:plain', 'swc:modern:min'],
  });
  assert.equal(
    column(
      results.filter(({ check }) => check === 'name'),
      'status',
    ),
    ['pass', 'fail'],
  );
});

test('takes arguments from the configuration file, and from a flag before that', async () => {
  const cwd = userProject({
    'a.js': `export ${correctError('Http', { parameters: 'status', superArguments: 'status.toFixed()' })}`,
    'classwright.config.json': '{ "args": { "Http": [404] }, "lanes": ["esbuild:modern"] }',
  });
  const messageOf = async (options) =>
    (await checkErrors('a.js', { cwd, ...options })).results.find(({ check }) => check === 'message').actual;
  assert.is(await messageOf({}), '404');
  assert.is(await messageOf({ args: { Http: [500] } }), '500');
});

const spidermonkey = realEngines.find(({ name }) => name === 'spidermonkey');
(spidermonkey.missing() ? test.skip : test)('a correct class passes on an engine that shows constructors', async () => {
  const options = { cwd: userProject({ 'good.js': good }), engines: ['spidermonkey'], lanes: ['esbuild:modern'] };
  const { ok, results } = await checkErrors('good.js', options);
  assert.equal([ok, column(results, 'lane')], [true, ['esbuild:modern', 'esbuild:modern@spidermonkey']]);
});

(spidermonkey.missing() ? test.skip : test)('runs on another engine, and skips what its own errors lack', async () => {
  const options = {
    cwd: userProject({ 'bare.js': bare }),
    engines: ['spidermonkey'],
    lanes: ['esbuild:plain@spidermonkey'],
  };
  const { results } = await checkErrors('bare.js', options);
  const checksThat = (status) =>
    column(
      results.filter((result) => result.status === status),
      'check',
    );
  assert.equal(checksThat('fail'), ['name']);
  assert.equal(checksThat('skip'), ['stack-header', 'top-frame', 'structured-clone']);
});

test('explain lists each definition as lowered or not, with the reason', async () => {
  const code = `import { Class } from 'classwright';
    const Point = Class('Point', { x: 0 as number });
    const Mixed = Class('Mixed', { ...Point });`;
  const { exitCode, stdout } = await classwright(userProject({ 'a.ts': code }, ['@babel/core']), ['explain', 'a.ts']);
  assert.is(exitCode, 0);
  assert.match(stdout, /^a\.ts:2:\d+ +class Point +lowered\na\.ts:3:\d+ +class Mixed +left to the runtime: .*spread/);
});

test.run();
