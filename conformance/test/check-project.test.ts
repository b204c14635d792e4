// Lanes build as the project does, whatever its files and its compilers are like.
import { join } from 'node:path';
import { checkErrors } from 'classwright/conformance';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { Progress } from '../src/check/progress';
import { Project } from '../src/check/project';
import { readConfig } from '../src/check/settings';
import { Tsconfigs } from '../src/check/tsconfig';
import { unique } from '../src/collections';
import { Toolchain } from '../src/lanes/toolchain';
import { allCompilers, classwright, correctError, userProject } from './project';

const test = suite('check: the project');
const options = (compilerOptions, rest = {}) => JSON.stringify({ compilerOptions, ...rest });
const utf16 = (text) => Buffer.from(`\ufeff${text}\r\n`, 'utf16le');
const [older, newer] = [options({ target: 'ES2020' }), options({ target: 'ES2022' })];
const good = `export ${correctError('Good')}`;
const installed = (name, version, main = '') => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }),
  [`node_modules/${name}/index.js`]: main,
});

function settingsOf(files, file = 'src/a.ts') {
  const path = join(userProject({ [file]: '', ...files }, []), file);
  return new Project([path]).settingsFor(path);
}

const definesFields = {
  'no tsconfig': [{}, undefined],
  'an older target': [{ 'tsconfig.json': older }, false],
  'a newer target': [{ 'tsconfig.json': newer }, true],
  'the option itself': [{ 'tsconfig.json': options({ target: 'ESNext', useDefineForClassFields: false }) }, false],
  'the target that a module implies': [{ 'tsconfig.json': options({ module: 'NodeNext' }) }, true],
  'an empty file, for TypeScript 5': [{ 'tsconfig.json': '' }, false],
  'a list of bases, one a package in UTF-16': [
    {
      'tsconfig.json': '{ "extends": ["./base", "shared/tsconfig.json"], }',
      'base.json': older,
      ...installed('shared', '1.0.0'),
      'node_modules/shared/tsconfig.json': utf16(newer).swap16(),
    },
    true,
  ],
  'a child that raises the target': [
    { 'tsconfig.json': options({ target: 'es2023' }, { extends: './base.json' }), 'base.json': older },
    true,
  ],
  'a child that lowers the target': [
    {
      'tsconfig.json': options({ target: 'es2019' }, { extends: './base.json' }),
      'base.json': options({ target: 'esnext' }),
    },
    false,
  ],
  'references of references, in a circle, one of them absent': [
    {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./gone" }, { "path": "./tools" }] }',
      'tools/tsconfig.json': options({}, { references: [{ path: '..' }, { path: '../tsconfig.app.json' }] }),
      'tsconfig.app.json': utf16(options({ target: 'ES2022' }, { include: ['src'] })),
    },
    true,
  ],
  'a nearer tsconfig that leaves the file out': [
    { 'tsconfig.json': newer, 'src/tsconfig.json': options({ target: 'ES5' }, { include: ['tests'] }) },
    true,
  ],
};

for (const [title, [files, expected]] of Object.entries(definesFields)) {
  test(`useDefineForClassFields, from ${title}`, () => assert.is(settingsOf(files).useDefineForClassFields, expected));
}

test('the default target is that of the installed TypeScript', () => {
  const file = join(userProject({ 'tsconfig.json': '{}' }, []), 'a.ts');
  assert.equal(
    [5, 6].map((major) => new Tsconfigs(major).including(file).target),
    ['es5', 'es2025'],
  );
});

test('JavaScript keeps its own fields unless tsc emits it', () => {
  const of = (more) =>
    settingsOf({ 'tsconfig.json': options({ target: 'ES2020', ...more }) }, 'a.js').useDefineForClassFields;
  assert.equal([{}, { allowJs: true, noEmit: true }, { allowJs: true }].map(of), [undefined, undefined, false]);
});

test('a bare field erases the message in every compiler or in none, as the tsconfig says', async () => {
  const failingLanes = async (config) => {
    const files = {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': `// A comment\n${JSON.stringify({ ...JSON.parse(config), files: ['errors.ts'] })}`,
      'errors.ts': "export { ParseError } from './parse';",
      'parse.ts':
        'export class ParseError extends Error { message!: string; declare code: 1; get name() { return "ParseError"; } }',
    };
    const { results } = await checkErrors('errors.ts', {
      cwd: userProject(files, allCompilers),
      lanes: ['modern:plain'],
    });
    return unique(results.filter(({ status }) => status === 'fail').map(({ lane }) => lane)).length;
  };
  assert.equal(await Promise.all([older, newer].map(failingLanes)), [0, 5]);
});

test('JSX is built for the runtime that the tsconfig names', async () => {
  const files = {
    'tsconfig.json': options({ target: 'ES2022', jsx: 'react-jsx', jsxImportSource: 'view' }),
    'node_modules/view/jsx-runtime.js': 'exports.jsx = () => {};',
    'a.tsx': `export const icon = <b />; ${good}`,
  };
  const cwd = userProject(files, ['@swc/core', 'typescript', 'esbuild']);
  const { results } = await checkErrors('a.tsx', { cwd, lanes: ['swc:modern', 'tsc:modern', 'esbuild:modern'] });
  assert.equal(unique(results.map(({ status }) => status)), ['pass']);
});

test('our configuration may have comments, trailing commas and any encoding of a source', () => {
  const text = '{\n  // Why\n  "lanes": ["tsc:modern",], /* and */\n}';
  const cwd = userProject({ 'a.json': text, 'b.json': `\ufeff${text}`, 'c.json': utf16(text) }, []);
  for (const name of ['a', 'b', 'c']) assert.equal(readConfig(join(cwd, `${name}.json`)), { lanes: ['tsc:modern'] });
});

test('a broken tsconfig is named, with the place', () => {
  const inBase = { 'tsconfig.json': '{ "extends": "./base.json" }' };
  assert.throws(() => settingsOf(inBase), /tsconfig\.json extends "\.\/base\.json", which is not there/);
  assert.throws(() => settingsOf({ ...inBase, 'base.json': '{\n"a": 1 "b": 2 }' }), /base\.json:2:8 .*comma expected/);
  assert.throws(() => settingsOf({ 'tsconfig.json': Buffer.from('// é\n{}', 'latin1') }), /json:1: .*encoding/);
});

test("a project's .swcrc may take TypeScript alone, and is named if SWC cannot read it", async () => {
  const config =
    '{ /* ours */ "test": "\\\\.ts$", "jsc": { "parser": { "syntax": "typescript" }, "target": "es2022" } }';
  const firstResult = async (swcrc) => {
    const cwd = userProject({ 'a.ts': good, '.swcrc': swcrc }, ['@swc/core']);
    const { results } = await checkErrors('a.ts', { cwd, lanes: ['swc:modern', 'project:.swcrc'] });
    return results.find(({ lane }) => lane === 'project:.swcrc');
  };
  const [plain, wide, wrong] = await Promise.all([config, utf16(config), '{ "jsx": 1 }'].map(firstResult));
  assert.is(plain.status, 'pass');
  assert.match(wide.actual, '.swcrc is in UTF-16');
  assert.match(wrong.actual, 'unknown field `jsx`');
});

test('a compiler that cannot be used says which version is needed', async () => {
  const problemOf = (name, files) =>
    new Toolchain([userProject(files, [])]).load(name).then(
      () => 'none',
      ({ message }) => message,
    );
  const alone = (name, version, main) => problemOf(name, installed(name, version, main));
  assert.match(await alone('@babel/core', '7.9.6'), '7.9.6 is installed, but 7.13.0 or later is needed: npm install');
  assert.match(await alone('@babel/core', '9.0.0'), 'version 7 or 8');
  assert.match(await alone('@swc/core', '1.3.20'), '1.3.100 or later');
  assert.match(await alone('esbuild', '0.28.0', 'throw new Error("no binary")'), /does not load on Node .*no binary/);
  assert.is(await alone('typescript', '4.10.0-beta'), 'none');
  const mixed = { ...installed('@babel/core', '7.20.0'), ...installed('@babel/preset-env', '8.0.0') };
  assert.match(await problemOf('@babel/preset-env', mixed), '@babel/preset-env@7');
});

test('the lanes of such a compiler are skipped, and the others run', async () => {
  const cwd = userProject({ 'good.js': good, ...installed('@swc/core', '1.2.0') });
  const { exitCode, stdout } = await classwright(cwd, ['check', 'good.js']);
  assert.is(exitCode, 0);
  assert.match(stdout, 'Skipped swc: @swc/core 1.2.0 is installed');
});

test('a file of a folder that cannot run is set aside, and fails the command only if it may have an error class', async () => {
  const cwd = userProject({
    'src/errors.js': `import './look.css'; ${good}`,
    'src/look.css': 'a { color: red }',
    'src/lazy.cjs': `exports.later = () => require('./browser.js'); exports.Lazy = ${correctError('Lazy')}`,
    'src/browser.js': 'window.start();',
    'src/more/broken.js': 'export class BrokenError extends Error {',
    'scripts/release.js': 'process.exit(1);',
  });
  const run = (...args) => classwright(cwd, ['check', '.', '--lane', 'esbuild:modern', ...args]);
  const [all, some] = await Promise.all([run(), run('!src/more', '--json')]);
  assert.is(all.exitCode, 2);
  assert.match(all.stdout, /^✗ Incomplete: 1 file .*2 classes.*Skipped src\/more\/broken\.js: /s);
  const { ok, unchecked } = JSON.parse(some.stdout);
  assert.equal([some.exitCode, ok, unchecked.map(({ file }) => file)], [0, true, ['src/browser.js']]);
});

test('files that need another to be loaded first get it, beside a package.json with a byte-order mark', async () => {
  const cwd = userProject({
    'package.json': '\ufeff{}',
    'base.js': `import './child.js'; export ${correctError('Base')}`,
    'child.js': `import { Base } from './base.js'; export ${correctError('Child', { parent: 'Base', body: 'setUp();' })}`,
    'index.js': "import './child.js'; globalThis.setUp = () => {};",
  });
  const { ok, results } = await checkErrors('.', { cwd, lanes: ['esbuild:modern'] });
  assert.equal([ok, results.filter(({ status }) => status === 'pass').length], [true, 22]);
});

test('progress counts lanes and modules', () => {
  const shown = [];
  const progress = new Progress((text) => shown.push(text));
  progress.start('Checking', 2);
  progress.fileBuilt();
  progress.laneDone();
  assert.equal([shown[0], shown.at(-1)], ['Checking: 0 of 2 lanes', 'Checking: 1 of 2 lanes (1 module built)']);
});

const point = "const { Class } = require('classwright');\nconst Point = Class('Point', { x: 0 });\n";

test('explain reports each file that it cannot read, and goes on', async () => {
  const files = {
    'a-broken.js': `${point}Class('Unfinished', {`,
    'b-latin.js': Buffer.from('// é', 'latin1'),
    'c-refused.js': `${point}Class('Twice', { 'public private x': 0 });`,
    'd-flow.js': `${point}const size: number = <b />;`,
    'e-decorated.ts': `${point}export @sealed class A { accessor a = 1; }`,
  };
  const cwd = userProject(files, ['@babel/core']);
  const [text, json] = await Promise.all([[], ['--json']].map((flags) => classwright(cwd, ['explain', '.', ...flags])));
  assert.equal([text.exitCode, json.exitCode], [2, 2]);
  assert.match(text.stdout, /Point +lowered.*a-broken\.js +not explained/s);
  assert.match(text.stderr, /a-broken\.js does not compile.*\(3:21\).*b-latin\.js:1: /s);
  const { definitions, unexplained } = JSON.parse(json.stdout);
  assert.equal(
    [...unexplained, ...definitions].map(({ file }) => file),
    Object.keys(files),
  );
  assert.is(unexplained.length, 3);
});

test('explain passes over a Babel that it does not support', async () => {
  const cwd = userProject({ 'point.js': point, ...installed('@babel/core', '7.4.0', 'throw 1') }, []);
  const { exitCode, stdout } = await classwright(cwd, ['explain', 'point.js']);
  assert.is(exitCode, 0);
  assert.match(stdout, /Point +lowered/);
});

test.run();
