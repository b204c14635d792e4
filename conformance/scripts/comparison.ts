// `npm run comparison` writes the tables of docs/comparison.md from a run of `classwright check`.
// With --check it only tells whether they are up to date.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkNames } from '../src/check/judge';
import { groupBy } from '../src/collections';
import { checkErrors } from '../src/index';
import { packageRoot } from '../src/paths';
import { toolchain } from '../src/suite/lanes';
import type { CheckResult } from '../types';

const page = join(packageRoot, 'docs', 'comparison.md');
const cwd = join(packageRoot, 'conformance', 'comparison');
const libraries = ['ts-error', 'ts-custom-error', 'make-error', 'es6-error', 'error-ex', 'modern-errors'];
const compilers = ['@babel/core', '@swc/core', 'typescript', 'esbuild'];

const withVersion = (name: string): string => `${name} ${toolchain.manifest(name).version}`;
const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;

/** The lanes in which none of these results is a failure. */
function lanesRight(results: CheckResult[]): string {
  if (results.every(({ status }) => status === 'skip')) return 'n/a';
  const lanes = [...groupBy(results, ({ lane }) => lane).values()];
  const isRight = (own: CheckResult[]): boolean =>
    own.some(({ status }) => status === 'pass') && own.every(({ status }) => status !== 'fail');
  const right = lanes.filter(isRight).length;
  return right === lanes.length ? '✓' : `${right}/${lanes.length}`;
}

async function generate(): Promise<string> {
  const byFile = groupBy((await checkErrors('.', { cwd, strict: true })).results, ({ file }) => file);
  const resultsOf = (name: string): CheckResult[] => byFile.get(`${name}.mjs`) as CheckResult[];
  const withPlugin = await checkErrors('plain-class.mjs', {
    cwd,
    strict: true,
    withPlugin: true,
    lanes: ['babel', 'babel-loose', 'swc'],
  });
  const contenders: [string, CheckResult[]][] = [
    ['`class extends Error`', resultsOf('plain-class')],
    ...libraries.map((name): [string, CheckResult[]] => [withVersion(name), resultsOf(name)]),
    ['Classwright: `class extends Error` with a plugin (Babel and SWC lanes)', withPlugin.results],
    ['Classwright: `defineError`, no plugin', resultsOf('define-error')],
    ['Classwright: `Class(name).extend(Error, {})`, no plugin', resultsOf('class-language')],
  ];
  const header = ['', 'No check fails', ...checkNames];
  const body = contenders.map(([title, results]) =>
    row([
      title,
      `**${lanesRight(results)}**`,
      ...checkNames.map((name) => lanesRight(results.filter(({ check }) => check === name))),
    ]),
  );
  const table = [row(header), row(header.map(() => '---')), ...body].join('\n');
  return `${table}\n\nCompilers: ${compilers.map(withVersion).join(', ')}.`;
}

generate().then((generated) => {
  const current = readFileSync(page, 'utf8');
  const updated = current.replace(/(?<=<!-- generated -->\n).*(?=<!-- end -->)/s, () => `${generated}\n`);
  if (!process.argv.includes('--check')) writeFileSync(page, updated);
  else if (updated !== current) {
    console.error(`docs/comparison.md is out of date: run \`npm run comparison\`. This run gave:\n\n${generated}`);
    process.exitCode = 1;
  }
});
