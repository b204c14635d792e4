// The cost of defining classes, and how it grows in the runtime and both plugins.
import { join } from 'node:path';
import { compiledForms } from './compile';
import { atLeast, atMost, compare, detailsOf, type Figures, type Section, scratch } from './harness';
import { type Dialect, hierarchy, prelude } from './hierarchy';

function manyClasses(dialect: Dialect, count: number): string {
  return Array.from({ length: count / 2 }, (_, index) => hierarchy(dialect, `C${index}`, 2)).join('\n');
}

function wideClass(count: number): string {
  const members = Array.from(
    { length: count / 2 },
    (_, index) => `'private _f${index}': ${index}, m${index}(x) { return this._f${index} + x; }`,
  );
  return `const Wide = Class('Wide', {\n${members.join(',\n')}\n});`;
}

export function defining(): Section {
  const source = (dialect: Dialect): string => `${prelude(dialect)}
function define() { ${manyClasses(dialect, 1000)}\n return C499; }
exports.timed = { 'again, once warm': function () { return define; } };`;
  // A program defines its classes once, so the first run, with the engine's lazy compiling, is the one that counts.
  const first = (dialect: Dialect): string => `${prelude(dialect)}
var start = performance.now();
${manyClasses(dialect, 1000)}
var took = (performance.now() - start) * 1e6;
exports.counted = { 'at start-up': function () { return took; } };`;
  const contenders = (write: (dialect: Dialect) => string) => {
    const { Babel, SWC } = compiledForms(write('classwright'));
    return compare({ Babel, SWC, raw: write('classwright'), 'ease.js': write('easejs'), native: write('native') });
  };
  const [cold, warm] = [contenders(first), contenders(source)];
  const results = Object.fromEntries(
    Object.entries(cold).map(([name, figures]) => [name, { ...figures, ...warm[name as keyof typeof warm] }]),
  );
  const speedUps = (names: string[]): number[] =>
    names.flatMap((name) => Object.keys(results.raw).map((key) => results['ease.js'][key] / results[name][key]));
  return {
    title: 'Defining 1,000 classes',
    rows: [
      atLeast('Define 1,000 compiled classes', speedUps(['Babel', 'SWC']), 10, 'as fast as ease.js'),
      atLeast('Raw: define 1,000 classes', speedUps(['raw']), 1, 'as fast as ease.js'),
    ],
    details: detailsOf('ms', results, 1e6),
  };
}

const RUNNERS: Record<string, string> = {
  Babel: `const { transformSync } = require('@babel/core');
const run = (code) => transformSync(code, { babelrc: false, configFile: false, compact: false, plugins: ['classwright/babel'] });`,
  SWC: `const { transformSync } = require('@swc/core');
const experimental = { plugins: [['classwright/swc', {}]], cacheRoot: ${JSON.stringify(join(scratch, '.swc'))} };
const run = (code) => transformSync(code, { swcrc: false, jsc: { target: 'es2022', experimental } });`,
  runtime: `const run = (code) => { const last = code.match(/(?<=^const )\\w+(?= = Class)/gm).pop(); return new Function('require', code + ';return new ' + last + '(1)')(require); };`,
};

/** Time and the growth of the process's peak memory, for one run after a small one that loads the tool. */
function growthContender(runner: string, code: string): string {
  return `${runner}
run(${JSON.stringify(prelude('classwright') + manyClasses('classwright', 2))});
const code = ${JSON.stringify(prelude('classwright') + code)};
const before = process.resourceUsage().maxRSS, start = performance.now();
run(code);
const ms = performance.now() - start, megabytes = (process.resourceUsage().maxRSS - before) / 1024;
exports.counted = { ms: () => ms, MB: () => megabytes };`;
}

export function growth(): Section {
  const inputs: Record<string, string> = {
    '500 classes': manyClasses('classwright', 500),
    '5,000 classes': manyClasses('classwright', 5000),
    '2,000 members': wideClass(2000),
    '20,000 members': wideClass(20000),
  };
  const results: Record<string, Figures> = {};
  const rows = Object.entries(RUNNERS).map(([tool, runner]) => {
    const measured = compare(
      Object.fromEntries(Object.entries(inputs).map(([name, code]) => [name, growthContender(runner, code)])),
    );
    for (const unit of ['ms', 'MB'])
      results[`${tool}, ${unit}`] = Object.fromEntries(
        Object.entries(measured).map(([name, figures]) => [name, figures[unit]]),
      );
    const [few, many, narrow, wide] = Object.values(measured);
    return atMost(
      `Ten times the classes or members: ${tool}`,
      ['ms', 'MB'].flatMap((unit) => [many[unit] / few[unit], wide[unit] / narrow[unit]]),
      12,
      'the time and memory',
    );
  });
  return { title: 'Growth', rows, details: detailsOf('', results) };
}
