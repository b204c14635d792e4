// Finds the compilers that a project has, and loads each only when the one before it could not serve.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ownFile, packageRoot } from '../own-files';
import { babelCompiler } from './babel';
import { type Compiler, messageOf } from './compiler';
import { swcCompiler } from './swc';

interface Installed {
  folder: string;
  version: string;
}

interface Kind {
  name: string;
  oldest: string;
  load(installed: Installed): Compiler;
}

const isAtLeast = (version: string, oldest: string): boolean =>
  version.localeCompare(oldest, 'en', { numeric: true }) >= 0;

const babelEntry = (folder: string): string => createRequire(join(folder, 'package.json')).resolve('@babel/core');

/** In the node_modules that holds SWC. By default it would leave a .swc folder in the working directory. */
const cacheBeside = (folder: string): string =>
  join(/^.*node_modules/.exec(folder)?.[0] ?? folder, '.cache', 'classwright');

const KINDS: Kind[] = [
  {
    name: '@swc/core',
    oldest: '1.15',
    load: ({ folder, version }) =>
      swcCompiler(
        require(folder),
        ownFile(isAtLeast(version, '1.16') ? 'swc' : 'swc-1.15', 'classwright.wasm'),
        cacheBeside(folder),
      ),
  },
  {
    name: '@babel/core',
    oldest: '7.13',
    load: ({ folder }) => babelCompiler(require(babelEntry(folder))),
  },
];

/** An SWC whose plugin interface has moved on fails only on code with a function. */
const SAMPLE = { code: 'class Sample extends Error { method() {} }', path: 'sample.js', extension: 'js' };

function locate(name: string, root: string): Installed | undefined {
  for (const base of [root, process.cwd(), packageRoot]) {
    try {
      const manifest = createRequire(join(base, 'package.json')).resolve(`${name}/package.json`);
      return { folder: dirname(manifest), version: require(manifest).version };
    } catch {
      // It is not installed there.
    }
  }
  return undefined;
}

/** The compiler, why it cannot be used, or nothing if it is not installed. */
function open({ name, oldest, load }: Kind, root: string): Compiler | string | undefined {
  const installed = locate(name, root);
  if (!installed) return undefined;
  const label = `${name} ${installed.version}`;
  if (!isAtLeast(installed.version, oldest)) return `${label} is too old`;
  try {
    const compiler = load(installed);
    compiler(SAMPLE, {});
    return compiler;
  } catch (problem) {
    return `${label} does not run the plugin (${messageOf(problem).split('\n')[0]})`;
  }
}

/** Babel 8 is an ES module. In Node's thread for hooks, `require` can have one only once it has been imported. */
export async function importBabel8(): Promise<void> {
  const babel = locate('@babel/core', process.cwd());
  // If it fails to load, `open` says so when it is needed.
  if (babel && isAtLeast(babel.version, '8'))
    await import(pathToFileURL(babelEntry(babel.folder)).href).catch(() => {});
}

const opened = new Map<string, ReturnType<typeof open>>();

/** Throws if there is none, and says what to install for the sake of `file`. */
export function* compilersOf(root: string, file: string): Generator<Compiler> {
  const problems: string[] = [];
  let hasCompiler = false;
  for (const kind of KINDS) {
    const key = `${kind.name} ${root}`;
    if (!opened.has(key)) opened.set(key, open(kind, root));
    const found = opened.get(key);
    if (typeof found === 'string') problems.push(found);
    else if (found) {
      hasCompiler = true;
      yield found;
    }
  }
  if (hasCompiler) return;
  const needed = KINDS.map(({ name, oldest }) => `${name} ${oldest} or later`).join(', or ');
  const state = problems.join(', and ') || 'the project has neither';
  const fix = 'Run "npm install --save-dev @swc/core@latest" or "npm install --save-dev @babel/core@7"';
  const message = `Classwright needs ${needed}, to compile ${file}, but ${state}. ${fix} [NO_COMPILER]`;
  throw Object.assign(new Error(message), { code: 'NO_COMPILER' });
}
