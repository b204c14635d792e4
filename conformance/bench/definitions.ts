// The cost of loading classes, and of compiling them.
import { withBabel, withSwc } from './compile';
import { atLeast, atMost, compare, detailsOf, type Section } from './harness';
import { type Dialect, manyClasses, prelude } from './hierarchy';

function source(dialect: Dialect, count: number): string {
  return prelude(dialect) + manyClasses(dialect, count);
}

/** A program loads its classes once, so this is the first run of a process, parsing included. */
function loading(code: string): string {
  const libraries = [...code.matchAll(/require\((['"][^)]+)\)/g)].map(([, name]) => `require(${name});`);
  return `const { compileFunction } = require('node:vm'), code = ${JSON.stringify(code)};
function time(work) {
  const cpu = process.cpuUsage(), start = performance.now();
  work();
  const { user, system } = process.cpuUsage(cpu);
  return [performance.now() - start, (user + system) / 1000];
}
const [library] = time(() => { ${libraries.join(' ')} });
const [elapsed, cpu] = time(() => compileFunction(code, ['require'])(require));
exports.counted = { 'the classes': () => elapsed, 'the same, CPU time of all threads': () => cpu, 'the library, before them': () => library };`;
}

export function defining(): Section {
  const ours = source('classwright', 500);
  const results = compare({
    native: loading(source('native', 500)),
    Babel: loading(withBabel(ours, 'modern')),
    SWC: loading(withSwc(ours, 'modern')),
    minimal: loading(withBabel(ours, 'modern', { runtime: 'minimal' })),
    raw: loading(ours),
    'ease.js': loading(source('easejs', 500)),
  });
  const time = (name: keyof typeof results): number => results[name]['the classes'];
  return {
    title: 'Loading 500 classes',
    rows: [
      atMost('Load 500 compiled classes', [time('Babel') / time('native'), time('SWC') / time('native')], 3, 'native'),
      atLeast('Raw: load 500 classes', [time('ease.js') / time('raw')], 1, 'as fast as ease.js'),
    ],
    details: detailsOf('ms', results),
  };
}

function babelBuild(plugins: string[], presets: unknown[]): string {
  const options = { babelrc: false, configFile: false, presets, plugins };
  return `const { transformSync } = require('@babel/core'), options = ${JSON.stringify(options)};
const code = ${JSON.stringify(source('classwright', 6))};
for (let round = 0; round < 100; round++) transformSync(code, options);
exports.timed = { 'a file of six classes': () => () => transformSync(code, options) };`;
}

export function compiling(): Section {
  const env = [['@babel/preset-env', { targets: 'chrome 70' }]];
  const results = compare({
    Babel: babelBuild([], []),
    'with our plugin': babelBuild(['classwright/babel'], []),
    'preset-env': babelBuild([], env),
    'preset-env with our plugin': babelBuild(['classwright/babel'], env),
  });
  const [alone, withPlugin] = [results.Babel, results['with our plugin']].map((figures) => Object.values(figures)[0]);
  return {
    title: 'Babel on a file full of definitions',
    rows: [atMost('Babel: a file full of definitions', [withPlugin / alone], 1.3, 'no plugin')],
    details: detailsOf('µs', results, 1000),
  };
}
