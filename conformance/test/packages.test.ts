// `npm run test:packages` installs real packages. These tests of its machinery use a package of their own.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { readBaseline, shortfall } from '../packages/baseline';
import { Observer } from '../packages/observer';
import { subjects } from '../packages/subjects';
import { packageRoot } from '../src/paths';
import { scratchFolder } from './scratch';

const test = suite('the test on real packages');
const folder = scratchFolder({ 'a.cjs': '', 'b.mjs': '' });
const observer = new Observer(join(folder, 'cache'));

function observe(name, text, entries = [join(folder, name)]) {
  const path = join(folder, name);
  const code = { [path]: `class Hidden extends Error {}\n${text}\n__declared(${JSON.stringify(path)}, { Hidden });` };
  return observer.observe({ folder, entries, code, hasModules: name.endsWith('.mjs'), product: packageRoot });
}

test('compiled code runs in place of a file, in both kinds of module', async () => {
  const inCommonJs = await observe('a.cjs', "require('classwright'); exports.Shown = class extends Error {};");
  assert.equal(Object.keys(inCommonJs.classes), ['a.cjs#Hidden', 'a.cjs#default.Shown']);
  const inModule = await observe('b.mjs', "import 'classwright';");
  assert.equal(Object.keys(inModule.classes), ['b.mjs#Hidden']);
});

test('compiled code that never runs is a failure', async () => {
  assert.match((await observe('a.cjs', '', [])).failure, 'did not run');
});

test('a package cannot connect, and fails even if it hides the attempt', async () => {
  let connections = 0;
  const server = createServer((socket) => {
    connections++;
    socket.destroy();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const attempts = [
    `require('node:net').connect(${port}, '127.0.0.1')`,
    `require('node:http').get('http://127.0.0.1:${port}').on('error', () => {})`,
    `fetch('http://127.0.0.1:${port}')`,
  ];
  const { failure } = await observe('a.cjs', attempts.map((attempt) => `try { ${attempt}; } catch {}`).join('\n'));
  server.close();
  assert.is(failure, 'it tried net.Socket.connect, net.Socket.connect, globalThis.fetch');
  assert.is(connections, 0);
});

test('a fall in either number fails, and so does a missing record', () => {
  const recorded = { classes: 2, repairs: 4 };
  assert.is(shortfall({ classes: 2, repairs: 5 }, recorded), undefined);
  assert.match(shortfall({ classes: 1, repairs: 4 }, recorded), 'down from');
  assert.match(shortfall({ classes: 2, repairs: 3 }, recorded), 'down from');
  assert.match(shortfall(recorded, undefined), '--record');
});

test('every package is pinned and has a record, and the lock file names no registry', () => {
  const read = (name) => readFileSync(join(__dirname, '..', 'packages', name), 'utf8');
  const { dependencies } = JSON.parse(read('package.json'));
  for (const { name } of subjects) assert.match(dependencies[name], /^\d+\.\d+\.\d+$/, name);
  assert.equal(Object.keys(readBaseline()), subjects.map(({ name }) => name).sort());
  assert.not.match(read('package-lock.json'), '"resolved"');
});

test.run();
