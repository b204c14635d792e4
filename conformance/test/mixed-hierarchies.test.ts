// A parent, its traits and a child, each in a file of its own: raw, in format 1, or compiled by either plugin, as ESM or
// CommonJS. The two module formats load separate copies of the runtime.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { types } from 'node:util';
import { transformSync as transformWithBabel } from '@babel/core';
import { transformSync as transformWithSwc } from '@swc/core';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { packageRoot } from '../src/paths';
import { formats, parts } from './hierarchy-parts';
import format1 from './samples/format-1-hierarchy.json';
import { scratchFolder } from './scratch';

const test = suite('mixed hierarchies');

const options = { uncompiled: 'error' };
const compilers = {
  raw: (source) => source,
  minimal: (source, isModule) => compilers.babel(source, isModule, 'minimal'),
  babel: (source, isModule, runtime = 'full') =>
    transformWithBabel(source, {
      configFile: false,
      babelrc: false,
      sourceType: isModule ? 'module' : 'script',
      plugins: [[require.resolve('classwright/babel'), { ...options, runtime }]],
    }).code,
  swc: (source, isModule) =>
    transformWithSwc(source, {
      swcrc: false,
      isModule,
      jsc: {
        target: 'esnext',
        experimental: {
          plugins: [[require.resolve('classwright/swc'), options]],
          cacheRoot: join(packageRoot, 'node_modules/.cache/swc'),
        },
      },
    }).code,
};

const builds = [
  'raw.mjs',
  'raw.cjs',
  'format1.mjs',
  'format1.cjs',
  'babel.mjs',
  'swc.cjs',
  'minimal.mjs',
  'minimal.cjs',
];
const files = { ...format1 };
let folder = '';
const load = async (file) => (await import(pathToFileURL(join(folder, file)).href)).default;

test.before(() => {
  for (const [part, body] of Object.entries(parts)) {
    for (const build of builds) {
      const [compiler, format] = build.split('.');
      files[`${part}.${build}`] ??= compilers[compiler](formats[format](body), format === 'mjs');
    }
  }
  folder = scratchFolder(files);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(packageRoot, join(folder, 'node_modules', 'classwright'), 'junction');
});

test('the builds differ as their names say', async () => {
  for (const [name, code] of Object.entries(files))
    assert.is(code.includes('classwright/helpers'), !name.includes('.raw.'), name);
  assert.is.not((await load('parent.raw.mjs')).Class, (await load('parent.raw.cjs')).Class);
});

async function checkClasses({ Class, Described, Parent }, { Logging }, Child) {
  const madeBefore = Parent.count();
  const child = Child(2);
  const { report } = child;

  assert.equal([child.describe('>'), child.describe('>')], ['[>parent:child11].', '[>parent:child12].']);
  assert.is(child.shout(), 'CHILD!');
  assert.is(child.touch(), child);
  assert.is(await child.load(), child);
  assert.is(report(), 'log: parent,child,trait');
  assert.equal([child.id, child.level, child.size], [4, 6, 60]);
  assert.throws(() => Reflect.set(child, 'id', 0), /readonly/);

  assert.equal(child.peekFromParent(), ['parent', undefined, 'extra']);
  assert.equal(child.peekFromTrait(), [undefined, undefined]);
  assert.equal(child.peekFromChild(), [undefined, 'child', undefined]);
  assert.is(child.lend()[0]._secret, 'parent');
  assert.equal(Object.keys(child), ['id', 'level']);

  assert.equal([Child.KIND, Child.count() - madeBefore, String(child)], ['parent', 1, '#<Child>']);
  assert.ok(Class.isClass(Child) && Class.isClassInstance(child));
  for (const type of [Child, Parent, Described, Logging])
    assert.ok(child instanceof type && Class.isA(type, child), String(type));

  assert.is(Child.use(Logging)(1).touch().report(), 'log: parent,child,trait,trait');
  assert.throws(() => Child.extend({ _secret: 1 }), /private in an ancestor/);
}

function checkErrors({ Failure }, NotFound) {
  const error = NotFound('Gone', 0);
  assert.ok(types.isNativeError(error) && error instanceof Failure && error instanceof NotFound);
  assert.is(error.status, 404);
  assert.match(error.stack, /^NotFound: Gone\n +at checkErrors /);
}

for (const parentBuild of builds) {
  for (const traitBuild of builds) {
    for (const childBuild of builds) {
      test(`parent ${parentBuild}, traits ${traitBuild}, child ${childBuild}`, async () => {
        const parents = await load(`parent.${parentBuild}`);
        const traits = (await load(`trait.${traitBuild}`))(parents);
        const { Child, NotFound } = (await load(`child.${childBuild}`))(parents, traits);
        await checkClasses(parents, traits, Child);
        checkErrors(parents, NotFound);
      });
    }
  }
}

test.run();
