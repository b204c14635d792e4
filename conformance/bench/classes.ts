// Construction, calls and field access, for hierarchies of several depths and for a mix of classes.
import { COMPILED, compiledForms, withBabel } from './compile';
import { atLeast, atMost, compare, detailsOf, type Figures, type Section } from './harness';
import { type Dialect, hierarchy, prelude } from './hierarchy';

const INSTANCES = 1000;
const SHAPES = [
  { label: 'depth 1', depth: 1, classes: 1 },
  { label: 'depth 3', depth: 3, classes: 1 },
  { label: 'depth 6', depth: 6, classes: 1 },
  { label: '50 classes', depth: 2, classes: 50 },
];
const CALLS: Record<string, string> = {
  'public call': 'callPublic#',
  'protected call': 'callProtected#',
  'private call': 'callPrivate#',
  'super call': 'chain',
  'field access': 'useFields#',
  'through self': 'useAlias#',
};

function source(dialect: Dialect): string {
  const parts = SHAPES.map(({ label, depth, classes }, at) => {
    const names = Array.from({ length: classes }, (_, index) => `C${at}x${index}`);
    const make = classes > 1 ? `new types${at}[i % ${classes}](i)` : `new ${names[0]}(i)`;
    const fill = `for (var i = 0; i < ${INSTANCES}; i++) all[i] = ${make};`;
    const calls = Object.entries(CALLS).map(
      ([work, method]) => `exports.timed['${work}, ${label}'] = function () {
  var all = []; ${fill}
  return function () { var sum = 0; for (var i = 0; i < ${INSTANCES}; i++) sum += all[i].${method.replace('#', String(depth - 1))}(i); return sum; };
};`,
    );
    return `${names.map((name) => hierarchy(dialect, name, depth)).join('\n')}
var types${at} = [${names}];
exports.timed['construct, ${label}'] = function () { var all = []; return function () { ${fill} return all; }; };
${calls.join('\n')}`;
  });
  return `${prelude(dialect)}exports.timed = {};\n${parts.join('\n')}`;
}

function ratios(work: string, over: Figures[], under: Figures): number[] {
  return over.flatMap((figures) =>
    SHAPES.map(({ label }) => figures[`${work}, ${label}`] / under[`${work}, ${label}`]),
  );
}

export function compiledClasses(): Section {
  const results = compare({
    native: source('native'),
    ...compiledForms(source('classwright')),
    'native ES5': withBabel(source('native'), 'es5', false),
  });
  const compiled = COMPILED.map((name) => results[name]);
  return {
    title: 'Compiled classes',
    rows: ['construct', ...Object.keys(CALLS)].map((work) =>
      atMost(`Compiled: ${work}`, ratios(work, compiled, results.native), 1.2, 'native'),
    ),
    details: detailsOf('ns', results, INSTANCES),
  };
}

export function rawClasses(): Section {
  const results = compare({ raw: source('classwright'), 'ease.js': source('easejs') });
  const speedUp = (work: string): number[] => ratios(work, [results['ease.js']], results.raw);
  const calls = Object.keys(CALLS).filter((work) => work.endsWith('call'));
  return {
    title: 'The raw runtime',
    rows: [
      atLeast('Raw: construct', speedUp('construct'), 30, 'as fast as ease.js'),
      atLeast('Raw: calls', calls.flatMap(speedUp), 3, 'as fast as ease.js'),
      atLeast(
        'Raw: field access, also through self',
        ['field access', 'through self'].flatMap(speedUp),
        1,
        'as fast as ease.js',
      ),
    ],
    details: detailsOf('ns', results, INSTANCES),
  };
}
