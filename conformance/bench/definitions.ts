// The cost of defining classes.
import { compiledForms } from './compile';
import { atLeast, compare, detailsOf, type Section } from './harness';
import { type Dialect, manyClasses, prelude } from './hierarchy';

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
