import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import manifest from '../../package.json';
import { pack, run } from '../hosts/project';
import { packageRoot } from '../src/paths';
import { scratchFolder } from './scratch';

const test = suite('package');

const IGNORED = new Set(['.git', '.engines', '.swc', '.turbo', 'dist', 'node_modules', 'target']);

/** All but the first two are what unplugin brings. */
const INSTALLED = [
  'classwright',
  '@babel/helper-plugin-utils',
  'unplugin',
  '@jridgewell/gen-mapping',
  '@jridgewell/remapping',
  '@jridgewell/resolve-uri',
  '@jridgewell/sourcemap-codec',
  '@jridgewell/trace-mapping',
  'acorn',
  'picomatch',
  'webpack-virtual-modules',
].sort();

const EXAMPLE_OUTPUT = `Taking 2
Taking 5
OrderError: The order failed, caused by OutOfStock: Only 1 left (4 missing)
The cause is a RangeError: true
The stock from outside: undefined
`;

function copyOfSources(source) {
  const folder = scratchFolder({});
  cpSync(source, folder, { recursive: true, filter: (path) => path === source || !IGNORED.has(basename(path)) });
  return folder;
}

const filesNamedIn = (exported) =>
  typeof exported === 'string' ? [exported] : Object.values(exported).flatMap(filesNamedIn);

/** By a path, Node resolves as a resolver that ignores `exports` does by name. */
function assertFoundWithoutExports(project) {
  const load = createRequire(join(project, 'app.js'));
  const narrow = globSync('*.cjs', { cwd: join(project, 'node_modules/classwright/runtime/dist/helpers') });
  assert.ok(narrow.length > 0);
  const entries = ['errors', 'model', 'extend', 'helpers', 'store', 'store/mongodb', 'babel'];
  for (const entry of [...entries, ...narrow.map((file) => `helpers/${basename(file, '.cjs')}`)])
    assert.is(load(`./node_modules/classwright/${entry}`), load(`classwright/${entry}`), entry);
}

/** Installs the package in a copy of the example, and builds that with its own babel.config.json and .swcrc. */
async function assertWorksFrom(specifier, ...flags) {
  const project = copyOfSources(join(packageRoot, 'examples'));
  const modules = join(project, 'node_modules');
  await run(project, 'npm', 'install', ...flags, specifier);

  const installed = Object.keys(JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8')).packages);
  assert.equal(installed, ['', ...INSTALLED.map((name) => `node_modules/${name}`)]);
  const promised = filesNamedIn([manifest.exports, manifest.bin, 'runtime/dist/classwright.global.js']);
  assert.equal(
    promised.filter((file) => globSync(file, { cwd: join(modules, 'classwright') }).length === 0),
    [],
  );
  assertFoundWithoutExports(project);

  // The compilers find the plugins from the project, wherever they are installed themselves.
  const installedHere = (name) => dirname(require.resolve(`${name}/package.json`));
  symlinkSync(installedHere('@babel/core'), join(modules, '@babel/core'), 'junction');
  symlinkSync(dirname(installedHere('@swc/core')), join(modules, '@swc'), 'junction');
  const printed = await run(project, process.execPath, 'compile-and-run.js');
  assert.is(printed.split(EXAMPLE_OUTPUT).length - 1, 2, printed);
  for (const output of readdirSync(join(project, 'dist'))) {
    assert.not.match(readFileSync(join(project, 'dist', output), 'utf8'), /private _stock|override take/);
  }
}

test('the tarball of npm pack works outside the checkout, and brings no compiler', async () => {
  await assertWorksFrom(await pack(packageRoot, scratchFolder({})));
});

test('an install from a git URL works, and brings no compiler', async () => {
  // A new repository, so that changes which are not committed yet are tested too.
  const repository = copyOfSources(packageRoot);
  const git = (...args) => run(repository, 'git', ...args);
  await git('init');
  await git('add', '.');
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await git(...settings.flatMap((setting) => ['-c', setting]), 'commit', '--message=Snapshot');
  await assertWorksFrom(`git+${pathToFileURL(repository)}`, '--allow-git=root');
});

test.run();
