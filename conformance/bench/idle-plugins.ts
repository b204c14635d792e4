// What the plugins add to the build of a file that has nothing for them to do.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../src/paths';
import { atMost, compare, detailsOf, type Row, type Section, scratch } from './harness';

const NO_OP = join(packageRoot, 'swc-plugin', 'target', 'no-op.wasm');

/** Ordinary code, with classes and with errors that are thrown, but no error class and no definition. */
const file = Array.from(
  { length: 40 },
  (_, index) => `export class Store${index} extends Map {
  load(key, { fallback = null } = {}) {
    if (!this.has(key)) throw new Error(\`No \${key}\`);
    return [...this.get(key)].map((item) => item?.value ?? fallback);
  }
}`,
).join('\n');

function babelBuild(plugins: string[]): string {
  const options = {
    babelrc: false,
    configFile: false,
    presets: [['@babel/preset-env', { targets: 'chrome 70' }]],
    plugins,
  };
  return `const { transformSync } = require('@babel/core'), options = ${JSON.stringify(options)}, code = ${JSON.stringify(file)};
for (let round = 0; round < 60; round++) transformSync(code, options);
exports.timed = { 'one file': () => () => transformSync(code, options) };`;
}

function swcBuild(plugins: string[]): string {
  const experimental = { plugins: plugins.map((plugin) => [plugin, {}]), cacheRoot: join(scratch, '.swc') };
  return `const { transformSync } = require('@swc/core'), options = ${JSON.stringify({ swcrc: false, jsc: { target: 'es2018', experimental } })};
exports.timed = { 'one file': () => () => transformSync(${JSON.stringify(file)}, options) };`;
}

export function idlePlugins(): Section {
  const hasNoOp = existsSync(NO_OP);
  const results = compare<string>({
    Babel: babelBuild([]),
    'Babel, our plugin': babelBuild(['classwright/babel']),
    SWC: swcBuild([]),
    ...(hasNoOp && { 'SWC, no-op plugin': swcBuild([NO_OP]) }),
    'SWC, our plugin': swcBuild(['classwright/swc']),
  });
  const ratio = (over: string, under: string): number[] => [results[over]['one file'] / results[under]['one file']];
  const work = 'SWC: a file with nothing to lower';
  const skipped: Row = {
    work,
    measured: 'skipped: first run `npm run build:wasm -- no-op`',
    target: 'at most 1.1x a no-op plugin',
    isMet: undefined,
  };
  return {
    title: 'Plugins with nothing to do',
    rows: [
      atMost('Babel: a file with nothing to lower', ratio('Babel, our plugin', 'Babel'), 1.05, 'no plugin'),
      hasNoOp ? atMost(work, ratio('SWC, our plugin', 'SWC, no-op plugin'), 1.1, 'a no-op plugin') : skipped,
    ],
    details: detailsOf('µs', results, 1000),
  };
}
