// How time and memory grow with the size of a file, in the runtime and both plugins.
import { join } from 'node:path';
import { atMost, compare, figure, type Row, type Section, scratch } from './harness';
import { manyClasses, prelude } from './hierarchy';

function wideClass(count: number): string {
  const members = Array.from(
    { length: count / 2 },
    (_, index) => `'private _f${index}': ${index}, m${index}(x) { return this._f${index} + x; }`,
  );
  return `const Wide = Class('Wide', {\n${members.join(',\n')}\n});\nWide().m0(1);`;
}

/** Each gives a file at one or ten times its size. */
const INPUTS: Record<string, (scale: number) => string> = {
  '300 classes at the top level': (scale) => manyClasses('classwright', 300 * scale),
  '300 classes in blocks': (scale) => manyClasses('classwright', 300 * scale, (pair) => `{ ${pair} }`),
  '3,000 members': (scale) => wideClass(3000 * scale),
};

function swcRunner(plugins: string[]): string {
  const experimental = { plugins: plugins.map((plugin) => [plugin, {}]), cacheRoot: join(scratch, '.swc') };
  const options = { swcrc: false, jsc: { target: 'es2022', experimental } };
  return `(code) => require('@swc/core').transformSync(code, ${JSON.stringify(options)})`;
}

const BASELINE = 'SWC alone';
const RUNNERS: Record<string, string> = {
  runtime: "(code) => new Function('require', code)(require)",
  Babel: `(code) => require('@babel/core').transformSync(code,
    { babelrc: false, configFile: false, compact: false, plugins: ['classwright/babel'] })`,
  SWC: swcRunner(['classwright/swc']),
  [BASELINE]: swcRunner([]),
};

/** Time and the growth of peak memory, for one run after a small one that loads the tool. */
function contender(runner: string, code: string): string {
  const script = `const run = ${runner};
run(${JSON.stringify(prelude('classwright') + manyClasses('classwright', 2))});
const code = ${JSON.stringify(prelude('classwright') + code)};
const before = process.memoryUsage().rss, start = performance.now();
run(code);
console.log(JSON.stringify([performance.now() - start, (process.resourceUsage().maxRSS * 1024 - before) / 1e6]));`;
  // A process starts with its parent's peak, so the one that is measured needs a small parent.
  return `const [ms, MB] = JSON.parse(require('node:child_process').execFileSync(process.execPath, { input: ${JSON.stringify(script)} }));
exports.counted = { ms: () => ms, MB: () => MB };`;
}

export function growth(): Section {
  const details = [['', 'ms', 'ms, ten times as many', 'MB', 'MB, ten times as many']];
  const rows: Row[] = [];
  for (const [tool, runner] of Object.entries(RUNNERS)) {
    const ratios = Object.entries(INPUTS).flatMap(([input, write]) => {
      const { small, large } = compare({ small: contender(runner, write(1)), large: contender(runner, write(10)) }, 2);
      details.push([`${tool}: ${input}`, ...[small.ms, large.ms, small.MB, large.MB].map(figure)]);
      return [large.ms / small.ms, large.MB / small.MB];
    });
    if (tool !== BASELINE)
      rows.push(atMost(`Ten times the classes or members: ${tool}`, ratios, 12, 'the time and memory'));
  }
  return { title: 'Growth', rows, details };
}
