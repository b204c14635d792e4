// The built entries, as an app that has installed the package meets them.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { buildSync } from 'esbuild';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { packageRoot } from '../../conformance/src/paths';
import { scratchFolder } from '../../conformance/test/scratch';
import refusals from '../src/refusals.json';
import { mongoSuite } from './parts/suites';

const test = suite('the package');
const read = (path) => readFileSync(join(packageRoot, path), 'utf8');

/** A project with a copy of the package, and with no other but the one that is named as its driver. */
function project(app, driver, files = {}) {
  const folder = scratchFolder({ 'app.mjs': app, ...files });
  for (const path of ['package.json', 'runtime/dist', 'store/dist']) {
    cpSync(join(packageRoot, path), join(folder, 'node_modules/classwright', path), { recursive: true });
  }
  if (driver)
    symlinkSync(dirname(require.resolve(`${driver}/package.json`)), join(folder, 'node_modules/mongodb'), 'junction');
  return folder;
}

function run(cwd, ...args) {
  return stripVTControlCharacters(
    execFileSync(process.execPath, args, { cwd, encoding: 'utf8', timeout: 120_000 }),
  ).trim();
}

test('the ES module and the CommonJS build work together, with nothing else installed', () => {
  const app = `
    import { createRequire } from 'node:module';
    import * as esm from 'classwright/store';
    const cjs = createRequire(import.meta.url)('classwright/store');
    class Item {}
    for (const [one, other] of [[esm, cjs], [cjs, esm]]) {
      const items = one.store(Item, other.memory(), { collection: class extends other.Collection {} });
      await items.save(Object.assign(new Item(), { n: 1 }));
      const found = await items.find({ n: other.op({ $gt: 0 }) });
      console.log(found.where({ n: one.op({ $lt: 2 }) }).length, await items.patch('no', { $inc: { n: 1 } }).catch(({ code }) => code));
    }`;
  assert.is(run(project(app), 'app.mjs'), '1 NOT_FOUND\n1 NOT_FOUND');
});

test('a driver that is missing or too old is named, with the command that mends it', () => {
  const app = `
    import { store } from 'classwright/store';
    import { mongodb } from 'classwright/store/mongodb';
    try { store(class {}, mongodb('mongodb://127.0.0.1/test', 'items')); } catch (error) { console.log(error.code, error.message); }`;
  assert.match(run(project(app), 'app.mjs'), /^BAD_DRIVER .* found none\. Run: npm install mongodb$/);
  const old = { 'node_modules/mongodb/package.json': '{ "version": "5.9.2" }' };
  assert.match(run(project(app, undefined, old), 'app.mjs'), /^BAD_DRIVER .* found 5\.9\.2/);
});

test('a bundle holds only the parts of the stores that its app imports', () => {
  const folder = project('');
  const bundleOf = (contents) =>
    buildSync({ stdin: { contents, resolveDir: folder }, bundle: true, minify: true, write: false, format: 'esm' })
      .outputFiles[0].text;
  const partsIn = (contents) => {
    const bundle = bundleOf(contents);
    return ['BAD_FILTER', 'batch', 'Unterminated token', 'QuotaExceededError'].filter((words) =>
      bundle.includes(words),
    );
  };
  assert.equal(partsIn("export * from 'classwright'; export * from 'classwright/model';"), []);
  assert.equal(partsIn("export { Collection } from 'classwright/store';").slice(-1), ['BAD_FILTER']);
  assert.equal(partsIn("export { store } from 'classwright/store';"), ['BAD_FILTER', 'batch']);
  assert.is(partsIn("export * from 'classwright/store';").length, 4);
  assert.match(read('store/dist/LICENSES.txt'), /std-uritemplate[\s\S]*Apache License/);
});

test('the types accept and refuse what they should', () => {
  try {
    run(__dirname, require.resolve('typescript/bin/tsc'), '-p', 'types');
  } catch (error) {
    assert.unreachable(error.stdout);
  }
});

test('the docs and the types list every code', () => {
  const codes = Object.keys(refusals).sort();
  const listed = (path, pattern) => read(path).match(pattern).sort();
  assert.equal(listed('docs/stores.md', /(?<=^\| `)[A-Z_]{5,}(?=` \|)/gm), codes);
  assert.equal(listed('store/types/index.d.ts', /(?<=\| ')[A-Z_]+/g), codes);
});

test('the example runs', () => {
  assert.fixture(
    run(packageRoot, 'examples/stores.js'),
    read('examples/stores.js')
      .match(/(?<=\/\/ prints: ).*/g)
      .join('\n'),
  );
});

test.run();

const withMongod = mongoSuite('the package, with a driver');

withMongod('a URL connects through driver 7, and after close the process ends by itself', ({ mongod }) => {
  const app = `
    import { op, store } from 'classwright/store';
    import { mongodb } from 'classwright/store/mongodb';
    class Item {}
    const items = store(Item, mongodb('${mongod.url}/test', 'items'));
    store(Item, mongodb('${mongod.url}/test', 'unused'));
    items.save(new Item());
    await items.close();
    const { id } = await items.first();
    console.log(await items.count({ id: op({ $in: [id] }) }));
    await items.close();`;
  assert.is(run(project(app, 'mongodb-7'), 'app.mjs'), '1');
});

withMongod.run();
