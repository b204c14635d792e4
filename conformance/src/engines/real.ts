import { chromium } from './chromium';
import type { Engine } from './engine';
import { locate } from './locate';
import { shellEngine } from './shell';

function nodeRelease(major: number): Engine {
  const name = `node-${major}`;
  return shellEngine({
    name,
    driver: 'node',
    targets: ['es5', 'modern'],
    isNode: true,
    install: `put a Node ${major} binary on the PATH as ${name}`,
    command: () => [process.versions.node.startsWith(`${major}.`) ? process.execPath : locate(name)],
  });
}

/** The engines that run outside this process, if they are installed. */
export const realEngines: Engine[] = [
  shellEngine({
    name: 'rhino',
    targets: ['es3'],
    install: 'install Java, and put rhino:js:1.7R2 from Maven Central on the PATH as js-1.7R2.jar',
    // Interpreted, because Rhino takes longer to compile a fixture than to run it.
    command: () => [locate('java'), '-XX:TieredStopAtLevel=1', '-jar', locate('js-1.7R2.jar'), '-opt', '-1'],
  }),
  shellEngine({
    name: 'mujs',
    targets: ['es5'],
    install: 'apt-get install mujs',
    command: () => [locate('mujs')],
    hasOneRealm: true,
  }),
  shellEngine({
    name: 'duktape',
    targets: ['es5'],
    install: 'apt-get install duktape',
    command: () => [locate('duk')],
    hasOneRealm: true,
    takesFilesAsArguments: true,
  }),
  shellEngine({
    name: 'hermes',
    targets: ['es5'],
    install: 'put the hermes binary of the npm package hermes-engine-cli on the PATH',
    command: () => [locate('hermes'), '-w'],
    hasOneRealm: true,
    cannotReadFiles: true,
  }),
  shellEngine({
    name: 'spidermonkey',
    targets: ['es5', 'modern'],
    install: 'apt-get install libmozjs-102-dev',
    command: () => [locate('js102', 'js115', 'js128', 'spidermonkey')],
  }),
  shellEngine({
    name: 'javascriptcore',
    targets: ['es5', 'modern'],
    install: 'apt-get install libjavascriptcoregtk-4.0-bin',
    command: () => [locate('jsc')],
  }),
  chromium,
  nodeRelease(20),
  nodeRelease(24),
];
