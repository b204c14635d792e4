// Which compiler is used, and on which files.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { scratchFolder } from '../../conformance/test/scratch';
import { APP, compilers, failureOf, IMPORT, Project, WORKS } from './project';

const test = suite('bundlers: choices');

const ERROR_CLASS = 'export class Gone extends Error {}';

const fakeSwc = (version, code = '') => ({
  'node_modules/@swc/core/package.json': JSON.stringify({ version }),
  'node_modules/@swc/core/index.js': code,
});

test('with no compiler, the build says what to install', async () => {
  const message = await failureOf(new Project({}, { 'app.js': ERROR_CLASS }).bundle('app.js'));
  assert.match(message, /needs @swc\/core 1\.15 or later, or @babel\/core 7\.13 or later, to compile .*app\.js/);
  assert.match(message, 'the project has neither. Run "npm install --save-dev @swc/core@latest"');
});

test('an SWC that is too old, or cannot run the plugin, is named, and gives way to Babel', async () => {
  const refusing = 'exports.transformSync = () => { throw "failed to invoke plugin"; };';
  for (const [files, problem] of [
    [fakeSwc('1.7.42'), '@swc/core 1.7.42 is too old'],
    [fakeSwc('1.99.0', refusing), /@swc\/core 1\.99\.0 does not run the plugin \(.*failed to invoke plugin\)/],
  ]) {
    const all = { ...files, 'app.js': IMPORT + APP };
    assert.match(await failureOf(new Project({}, all).bundle('app.js')), problem);
    const project = new Project(compilers.Babel, all);
    await project.bundle('app.js');
    assert.is(await project.printedBy('out.cjs'), WORKS);
  }
});

test('a file with nothing to lower needs no compiler', async () => {
  const project = new Project({});
  const plain = 'class A extends B { fail() { throw new Error("no"); } }';
  assert.equal(await project.transform('/app.js', plain), { warnings: [] });
  assert.equal(await project.transform('/app.js', ERROR_CLASS, { errorClasses: false }), { warnings: [] });
  for (const [source, options] of [
    ["import 'classwright/errors'"],
    ["require('easejs')", { replaces: ['easejs'] }],
    ['/* @error */ class A extends B {}'],
    ["Base.extend({ 'private a': 1 })", { uncompiled: 'error' }],
    ['a.catch()', { es3: true }],
  ])
    assert.match(await failureOf(project.transform('/app.js', source, options)), 'NO_COMPILER', source);
});

const project = new Project(compilers['SWC 1.16']);

test('a wrong option is refused as the configuration loads', async () => {
  const refusalOf = (options) => failureOf(project.inside(({ vite }) => vite(options)));
  assert.match(await refusalOf({ includes: [] }), /Unknown .* "includes"; the options are include, exclude, replaces/);
  assert.match(await refusalOf({ invalid: 'skip' }), '"invalid" must be "error" or "defer"');
  assert.match(await refusalOf({ exclude: [1] }), '"exclude" must be a glob, a regular expression or an array');
  assert.match(await refusalOf('easejs'), "must be an object, not 'easejs'");
});

test('options reach the plugin, and SWC leaves no cache among the sources', async () => {
  project.write({ 'app.js': `const { Class } = require('easejs'); ${APP}` });
  await project.bundle('app.js', { replaces: ['easejs'], errorClasses: false, es3: undefined });
  assert.is(await project.printedBy('out.cjs'), 'Error: no page lowered');
  assert.not(existsSync(project.path('.swc')));
});

test('helpers are inlined on request, and in a file that cannot import them', async () => {
  const importsUs = async (...args) => /from ['"]classwright/.test((await project.transform(...args)).code);
  const outside = join(scratchFolder({}), 'linked.js');
  assert.is(await importsUs(project.path('app.js'), ERROR_CLASS), true);
  assert.is(await importsUs(project.path('app.js'), ERROR_CLASS, { helpers: 'inline' }), false);
  assert.is(await importsUs(outside, ERROR_CLASS), false);
  assert.is(await importsUs(outside, ERROR_CLASS, { helpers: 'import' }), true);
});

test('the minimal runtime makes a smaller bundle that works', async () => {
  const sizes = [];
  for (const runtime of ['full', 'minimal']) {
    await project.write({ 'app.js': IMPORT + APP }).bundle('app.js', { runtime });
    assert.is(await project.printedBy('out.cjs'), WORKS);
    sizes.push(statSync(project.path('out.cjs')).size);
  }
  assert.ok(sizes[1] < sizes[0], String(sizes));
});

test('include and exclude choose the files', async () => {
  const files = {
    app: 'src/app.js',
    old: 'src/old/app.js',
    one: 'node_modules/one/index.js',
    two: 'node_modules/.pnpm/@at+two@1.0.0/node_modules/@at/two/index.js',
    own: 'node_modules/classwright/runtime/dist/index.mjs',
  };
  for (const [options, expected] of [
    [{}, 'app old'],
    [{ include: 'src/*.js' }, 'app'],
    [{ include: /\.js$/g }, 'app old'],
    [{ exclude: './src/old/**' }, 'app'],
    [{ exclude: [] }, 'app old one two'],
    [{ exclude: /node_modules\/(?!one)/ }, 'app old one'],
    [{ include: ['src/**', '**/node_modules/one/**'], exclude: /\/old\//g }, 'app one'],
    [{ include: /@at\/two/ }, 'two'],
  ]) {
    const chosen = [];
    for (const [name, file] of Object.entries(files))
      if ((await project.transform(project.path(file), ERROR_CLASS, options)).code) chosen.push(name);
    assert.is(chosen.join(' '), expected, String(Object.values(options)));
  }
});

test("a module's name tells whether it is code, and when", async () => {
  for (const [id, expected] of Object.entries({
    '/a.mts': 'first',
    '/a.js?v=1f3': 'first',
    '/a.ts?worker_file&type=module': 'first',
    '/App.vue?vue&type=script&setup=true&lang.ts': 'first',
    '/index.html?html-proxy&index=0.js': 'first',
    'virtual:errors.js': 'first',
    '/App.vue': 'last',
    '/App.svelte': 'last',
    '/App.vue?vue&type=style&index=0&lang.css': '',
    '/App.svelte?svelte&type=style&lang.css': '',
    '/a.js?raw': '',
    '/a.d.ts': '',
    '/a.json': '',
    '/a.md': '',
    '\0private.js': '',
  })) {
    const [first, last] = [await project.transform(id, ERROR_CLASS), await project.transform(id, ERROR_CLASS, {}, 1)];
    assert.is(`${first.code ? 'first' : ''}${last.code ? 'last' : ''}`, expected, id);
  }
});

test("esbuild's virtual modules and text imports are left alone", async () => {
  const virtual = {
    name: 'virtual',
    setup({ onResolve }) {
      onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path, namespace: 'virtual' }));
    },
  };
  const loadsLast = { name: 'late', setup: ({ onLoad }) => onLoad({ filter: /^virtual:/ }, () => ({ contents: '' })) };
  project.write({
    'text.mjs': ERROR_CLASS,
    'app.js': "import 'virtual:a.js'; import text from './text.mjs'; console.log(text);",
  });
  await project.inside((classwright) =>
    build({
      entryPoints: [project.path('app.js')],
      outfile: project.path('out.cjs'),
      bundle: true,
      loader: { '.mjs': 'text' },
      plugins: [virtual, classwright.esbuild(), loadsLast],
    }),
  );
  assert.is(await project.printedBy('out.cjs'), ERROR_CLASS);
});

test.run();
