// The register host repeats these paths on a Node that has type stripping and hooks without a thread.
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { APP, compilers, IMPORT, Project, REQUIRE, WORKS } from './project';

const test = suite('register');

const REGISTER = ['--import', 'classwright/register'];
const TSX = ['--import', 'tsx'];

/** In the style of ease.js, whose functions and imports tsx wraps. */
const CLASSIC = `import classwright from 'classwright'; import * as all from 'classwright';
const Base = classwright.Class('Base', { 'virtual word': function () { return 'lowered'; } });
const Child = all.Class('Child').extend(Base, { 'override word': function () { return () => this.__super(); } });
console.log(Child().word()(), { plain: function () {} }.plain.name);`;

const files = {
  'classic.mts': CLASSIC,
  'classic.cts': CLASSIC,
  'app.mjs': IMPORT + APP,
  'app.cjs': REQUIRE + APP,
  'app.mts': `${IMPORT + APP} enum Unused {}`,
  'app.cts': `${IMPORT + APP} enum Unused {}`,
  'imports.mjs': "import { cache } from './required.cjs'; console.log(cache);",
  'required.cjs': `${REQUIRE + APP} exports.cache = typeof require.cache;`,
  'probes.mjs': 'class Gone extends Error {} console.log(typeof require, new Gone().name);',
  'esm/package.json': '{ "type": "module" }',
  'esm/probes.js': 'class Gone extends Error {} console.log(typeof require, new Gone().name);',
  'sloppy.js': 'class Gone extends Error {} console.log(typeof function () { return this; }(), new Gone().name);',
  'throws.mjs': `${IMPORT}\n\nClass('Bank', {\n  pay() {\n    throw new Error('no');\n  },\n})().pay();`,
};

for (const compiler of ['Babel', 'SWC 1.16']) {
  const project = new Project({ ...compilers[compiler], tsx: 'tsx' }, files);

  for (const [expected, ...args] of [
    [WORKS, ...REGISTER, 'app.mjs'],
    [WORKS, ...REGISTER, 'app.cjs'],
    [WORKS, ...TSX, ...REGISTER, 'app.mts'],
    [WORKS, ...REGISTER, ...TSX, 'app.mts'],
    [WORKS, ...TSX, ...REGISTER, 'app.cts'],
    ['lowered plain', ...TSX, ...REGISTER, 'classic.mts'],
    ['lowered plain', ...TSX, ...REGISTER, 'classic.cts'],
    [`${WORKS}\nobject`, ...REGISTER, 'imports.mjs'],
    ['undefined Gone', ...REGISTER, 'probes.mjs'],
    ['undefined Gone', ...REGISTER, 'esm/probes.js'],
    ['object Gone', ...REGISTER, 'sloppy.js'],
  ])
    test(`${compiler}: node ${args.join(' ')}`, async () => assert.is(await project.printedBy(...args), expected));

  test(`${compiler}: a stack points into the source`, async () => {
    assert.match((await project.node([...REGISTER, 'throws.mjs'])).stderr, /at .*throws\.mjs:5:11/);
  });
}

test('options come from the environment, and packages are left alone unless asked for', async () => {
  const project = new Project(compilers['SWC 1.16'], {
    'node_modules/one/index.js': 'module.exports = class Gone extends Error {};',
    'app.mjs': "import Gone from 'one'; console.log(new Gone().name);",
  });
  const run = (CLASSWRIGHT_OPTIONS) => project.node([...REGISTER, 'app.mjs'], { CLASSWRIGHT_OPTIONS });
  assert.is((await run('')).stdout, 'Error');
  assert.is((await run('{"include":"node_modules/one/**"}')).stdout, 'Gone');
  assert.match((await run('{include}')).stderr, 'CLASSWRIGHT_OPTIONS must be JSON');
});

test('the compiler does not compile itself, even if every package is asked for', async () => {
  const project = new Project(compilers.Babel, files);
  const { stdout, stderr } = await project.node([...REGISTER, 'app.cjs'], { CLASSWRIGHT_OPTIONS: '{"exclude":[]}' });
  assert.equal({ stdout, stderr }, { stdout: WORKS, stderr: '' });
});

test('with no compiler, it says what to install', async () => {
  const { hasFailed, stderr } = await new Project({}, files).node([...REGISTER, 'app.mjs']);
  assert.ok(hasFailed);
  assert.match(stderr, 'npm install --save-dev @swc/core');
});

test.run();
