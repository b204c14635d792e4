// Memory per instance, the depth that recursion reaches, and whether unused classes are collected.
import { COMPILED, compiledForms } from './compile';
import { atLeast, atMost, compare, detailsOf, figure, type Section } from './harness';
import { type Dialect, hierarchy, prelude } from './hierarchy';

const DEPTHS = [1, 3, 6];
const HEAP = 'function heap() { gc(); gc(); return process.memoryUsage().heapUsed; }';

function memorySource(dialect: Dialect): string {
  const count = dialect === 'easejs' ? 2000 : 100000;
  const cases = DEPTHS.map(
    (depth) => `${hierarchy(dialect, `C${depth}`, depth)}
exports.counted['depth ${depth}'] = function () {
  var all = exports.kept = new Array(${count}).fill(null), before = heap();
  for (var i = 0; i < all.length; i++) (all[i] = new C${depth}(i)).useAlias${depth - 1}(i);
  return (heap() - before) / all.length;
};`,
  );
  return `${prelude(dialect)}${HEAP}\nexports.counted = {};\n${cases.join('\n')}`;
}

export function memory(): Section {
  const source = memorySource('classwright');
  const results = compare(
    { native: memorySource('native'), ...compiledForms(source), raw: source, 'ease.js': memorySource('easejs') },
    1,
  );
  const ratios = COMPILED.flatMap((name) =>
    DEPTHS.map((depth) => results[name][`depth ${depth}`] / results.native[`depth ${depth}`]),
  );
  return {
    title: 'Memory per instance',
    rows: [atMost('Compiled: memory per instance', ratios, 1.2, 'native')],
    details: detailsOf('bytes', results),
  };
}

const RECURSIONS: Record<string, string> = {
  'call as a statement': 'down(n) { this.reached = n; this.down(n + 1); }',
  'result in a sum': 'down(n) { this.reached = n; return 1 + this.down(n + 1); }',
  'result returned': 'down(n) { this.reached = n; return this.down(n + 1); }',
};

function recursionSource(dialect: Dialect): string {
  const cases = Object.entries(RECURSIONS).map(
    ([name, method]) => `exports.counted['${name}'] = function () {
  var diver = new (${dialect === 'native' ? `class { reached = 0; ${method} }` : `Class({ reached: 0, ${method} })`})();
  try { diver.down(1); } catch (error) { if (!(error instanceof RangeError)) throw error; }
  return diver.reached;
};`,
  );
  return `${prelude(dialect)}exports.counted = {};\n${cases.join('\n')}`;
}

export function recursion(): Section {
  const source = recursionSource('classwright');
  const results = compare({
    native: recursionSource('native'),
    ...compiledForms(source),
    raw: source,
    'ease.js': recursionSource('easejs'),
  });
  const ratios = COMPILED.flatMap((name) =>
    Object.keys(RECURSIONS).map((key) => results[name][key] / results.native[key]),
  );
  return {
    title: 'Recursion',
    rows: [atLeast('Compiled: recursion depth', ratios, 0.9, 'native')],
    details: detailsOf('levels', results),
  };
}

const MIXED = 20000;

export function collection(): Section {
  const source = `${prelude('classwright')}${HEAP}
var C = Class({ _count: 0, 'virtual run'() { return [this, this._count++]; } });
var T = Trait({ _step: 1, 'abstract override run'() { return [this, this.__super(), this._step]; } });
function churn() { for (var i = 0; i < ${MIXED}; i++) C.use(T)().run(); }
exports.counted = { kept: function () { churn(); var before = heap(); churn(); return (heap() - before) / ${MIXED}; } };`;
  const results = compare({ raw: source, ...compiledForms(source) }, 1);
  const kept = Math.max(0, ...Object.values(results).map((figures) => figures.kept));
  return {
    title: 'Collection',
    // A class that stayed alive would keep thousands of bytes.
    rows: [
      {
        work: '`C.use(T)` in a loop',
        measured: `${figure(kept)} bytes kept a turn`,
        target: 'classes are collected',
        isMet: kept < 100,
      },
    ],
  };
}
