import { checkErrors } from 'classwright/conformance';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { classwright, userProject } from './project';

const test = suite('check: bad input');
const bare = 'export class BareError extends Error {}\n';
const files = {
  'bare.js': bare,
  'broken.ts': 'export class Broken extends Error {\n  constructor( {\n}',
  'imports-broken.js': `import './broken'; ${bare}`,
  'imports-nothing.js': `import './absent.js'; ${bare}`,
  'none.js': 'export class Point {}',
  'throws.js': `${bare}throw new RangeError('no database');`,
  'imports-throwing.js': `import './throws.js'; ${bare}`,
  'exits.js': `${bare}process.exit(0);`,
  'spins.js': `${bare}for (;;);`,
  'waits.js': `${bare}await new Promise(() => {});`,
  'slow-constructor.js': 'export class Slow extends Error { constructor() { for (;;); } }',
  'needy.js': 'export class Needy extends Error { constructor(reply) { super(reply.body.text); } }',
  'latin1.js': Buffer.from(`${bare}// café`, 'latin1'),
  'utf16.js': Buffer.from(bare, 'utf16le'),
  'notes.md': '',
  'bad.json': '{ "lane": ["swc"] }',
};
const cwd = userProject(files);

const refusals = {
  'absent.js': 'absent.js: no such file or folder',
  'lib/*.ts': 'lib/*.ts: no JavaScript or TypeScript file matches',
  'notes.md': 'notes.md is not JavaScript or TypeScript',
  'imports-broken.js': /^broken\.ts does not compile:.*broken\.ts:3:/s,
  'imports-nothing.js': "imports-nothing.js throws when it is loaded: Error: Cannot find module './absent.js'",
  'none.js': 'none.js: no exported error class',
  'imports-throwing.js': /^throws\.js throws when it is loaded: RangeError: no database/,
  'exits.js': 'exits.js exited the process with code 0',
  'spins.js --timeout 0.5': 'spins.js did not finish within the time limit of 0.5 s',
  'waits.js': 'waits.js never finishes loading',
  'slow-constructor.js --timeout 1': 'slow-constructor.js: new Slow() did not finish',
  'needy.js': /needy\.js: Needy cannot be made.*--args 'Needy=/,
  'needy.js --args Needy=[1]': 'needy.js: Needy refuses the arguments [1]: TypeError',
  'latin1.js': "latin1.js:2: cannot read this file's encoding",
  'utf16.js': /utf16\.js: .*without a byte-order mark/,
  'bare.js --lane swc': /No lane can run.*npm install --save-dev @swc\/core/s,
  'bare.js --lane webpack': 'No lane matches "webpack"',
  'bare.js --skip colour': 'There is no check "colour"',
  'bare.js --engine v9': 'There is no engine "v9"',
  'bare.js --args Needy': 'expected a class name and a JSON array',
  'bare.js --timeout soon': '"timeout" must be a number of seconds',
  'bare.js --config bad.json': 'bad.json: unknown option "lane"',
  'bare.js --fast': "Unknown option '--fast'",
};

for (const [args, message] of Object.entries(refusals)) {
  test(`check ${args}`, async () => {
    const { exitCode, stdout, stderr } = await classwright(cwd, ['check', ...args.split(' ')]);
    assert.equal([exitCode, stdout], [2, '']);
    assert.match(stderr, message, stderr);
    assert.not.match(stderr, /cli\.cjs/);
  });
}

test('a project without compilers is told what to install', async () => {
  const { exitCode, stdout } = await classwright(userProject({ 'bare.js': bare }, []), ['check', 'bare.js', '--json']);
  const { ok, results, error } = JSON.parse(stdout);
  assert.equal([exitCode, ok, results], [2, false, []]);
  assert.match(error, 'npm install --save-dev esbuild');
});

test('the library rejects with the same words', async () => {
  const messageOf = (promise) => promise.then(assert.unreachable, ({ message }) => message);
  assert.match(await messageOf(checkErrors('none.js', { cwd })), 'none.js: no exported error class');
  assert.match(await messageOf(checkErrors('bare.js', { cwd, lane: 'swc' })), 'checkErrors: unknown option "lane"');
});

test.run();
