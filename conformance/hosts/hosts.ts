// What each host must do once it is installed. A key is the name of a project's folder.
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { docBlocks } from '../test/doc-blocks';
import { checkTypes } from '../types/check';
import expected from './app/expected.json';
import { loggedBy } from './browser';
import { type Project, run } from './project';

type Check = (project: Project) => Promise<void>;

const buildsAndRuns: Check = async (project) => {
  await project.script('build');
  assert.deepEqual(JSON.parse(await project.script('start')), expected);
};

/** Shows that the report can tell lowered definitions from those that the runtime read. */
const babel: Check = async (project) => {
  await buildsAndRuns(project);
  project.edit('babel.config.json', '"classwright/babel"', '');
  await project.script('build');
  const { lowered } = JSON.parse(await project.script('start'));
  assert.deepEqual(lowered, { class: false, trait: false, subclass: false });
};

/** Pins the error that docs/setup.md shows for the wrong Wasm build. */
function showsMismatch({ message }: Error): true {
  const documented = docBlocks().find(({ code }) => code.includes('[SWC_MISMATCH]')) ?? assert.fail('not documented');
  assert.ok(message.includes(documented.code.trim()), message);
  return true;
}

function swc(right: string, wrong: string): Check {
  return async (project) => {
    await buildsAndRuns(project);
    project.edit('.swcrc', `"${right}"`, `"${wrong}"`);
    await assert.rejects(project.script('build'), showsMismatch);
  };
}

/** The line of the application's bank.ts that holds the text, and the column at which the text starts. */
function positionOf(project: Project, text: string): { line: number; column: number } {
  const lines = project.read('src/bank.ts').split('\n');
  const index = lines.findIndex((line) => line.includes(text));
  return { line: index + 1, column: lines[index].indexOf(text) + 1 };
}

/** Istanbul's record of one file: where its statements are, and how often each statement, function and branch ran. */
interface Coverage {
  statementMap: Record<string, { start: { line: number } }>;
  s: Record<string, number>;
  f: Record<string, number>;
  b: Record<string, number[]>;
}

/** The report runs all of bank.ts, so anything that counts as not run is code that a plugin added. */
function assertFullyCovered(project: Project, files: Record<string, Coverage>): void {
  const [, { statementMap, s, f, b }] =
    Object.entries(files).find(([path]) => path.endsWith('bank.ts')) ?? assert.fail('no coverage of bank.ts');
  const timesRun = (text: string): number[] =>
    Object.keys(s)
      .filter((id) => statementMap[id].start.line === positionOf(project, text).line)
      .map((id) => s[id]);
  assert.deepEqual(timesRun('this._balance -= amount'), [1]);
  assert.deepEqual(timesRun('this._amounts.push'), [2]);

  const missed = (counts: object): number =>
    Object.values(counts)
      .flat()
      .filter((count) => count === 0).length;
  assert.deepEqual(
    { statements: missed(s), functions: missed(f), branches: missed(b) },
    { statements: 0, functions: 0, branches: 0 },
  );
}

const jestWithCoverage: Check = async (project) => {
  await project.script('test');
  assertFullyCovered(project, JSON.parse(project.read('coverage/coverage-final.json')));
};

/** Another Wasm plugin in the same pass. */
const swcCoverage: Check = async (project) => {
  await project.script('build');
  const [report, coverage] = (await project.script('start')).trim().split('\n');
  assert.deepEqual(JSON.parse(report), expected);
  assertFullyCovered(project, JSON.parse(coverage));
};

const rspack: Check = async (project) => {
  await buildsAndRuns(project);
  project.edit('rspack.config.mjs', 'classwright/swc', 'classwright/swc-1.15');
  await assert.rejects(project.script('build'), /SWC_MISMATCH/);
};

const vite: Check = async (project) => {
  await project.script('build');
  assert.deepEqual(await project.serve(['preview', '--host', '127.0.0.1'], loggedBy), expected);
  assert.deepEqual(await project.serve(['dev', '--host', '127.0.0.1'], loggedBy), expected);
};

const next: Check = async (project) => {
  for (const bundler of ['--turbopack', '--webpack']) {
    await project.script('build', bundler);
    await project.serve(['start', '--hostname', '127.0.0.1'], async (url) => {
      const rendered = /<output>(.*?)</.exec(await (await fetch(url)).text())?.[1] ?? 'null';
      assert.deepEqual(JSON.parse(rendered.replaceAll('&quot;', '"')), expected);
      assert.deepEqual(await loggedBy(url), expected);
    });
  }
};

const scriptTag: Check = async (project) => {
  assert.deepEqual(await loggedBy(pathToFileURL(project.path('index.html')).href), {
    count: 2,
    showsPrivates: false,
    full: 'Full: No room',
    evaluating: 'EvalError',
  });
};

const sourceMaps: Check = async (project) => {
  const stackOf = async (node: string, amount: number): Promise<string[]> =>
    (await run(project.folder, node, '--enable-source-maps', 'dist/crash.js', `${amount}`)).split('\n');
  const frameAt = (text: string): string => {
    const { line, column } = positionOf(project, text);
    return `    at Savings.withdraw (${project.path('src/bank.ts')}:${line}:${column})`;
  };
  // Node 20 leaves out the class, a native one too, where the source map has a name for the caller's call.
  const withoutClass = (frame: string): string => frame.replace('Savings.', '');
  const comparisons: [string, (frame: string) => string][] = [
    [project.path('node_modules/.bin/node'), (frame) => frame],
    [process.execPath, withoutClass],
  ];

  for (const build of ['build:babel', 'build:swc']) {
    await project.script(build);
    assert.doesNotMatch(project.read('dist/crash.js'), /\n +\w/, `${build} did not minify`);

    for (const [node, shown] of comparisons) {
      const [header, top, inTrait, inSubclass] = await stackOf(node, 60);
      assert.equal(header, 'Overdrawn: Not enough money');
      assert.equal(shown(top), shown(frameAt('new Overdrawn(')));
      for (const frame of [inTrait, inSubclass]) {
        assert.ok(shown(frame).startsWith(shown('    at Savings.withdraw (')), `${build} gave the frame ${frame}`);
        const line = Number(/bank\.ts:(\d+):/.exec(frame)?.[1]);
        assert.match(project.read('src/bank.ts').split('\n')[line - 1], /return this\.__super\(amount\)/);
      }

      const declined = await stackOf(node, 200);
      assert.equal(declined[0], 'Declined: Over the limit');
      assert.equal(shown(declined[1]), shown(frameAt('new Declined(')));
    }
  }
};

const types: Check = (project) => checkTypes(project.folder);

const packageLint: Check = async (project) => {
  await project.script('publint');
  await project.script('attw');
};

export const hosts: Record<string, Check> = {
  'babel-7': babel,
  'babel-7.13': buildsAndRuns,
  'babel-8': buildsAndRuns,
  'swc-1.16': swc('classwright/swc', 'classwright/swc-1.15'),
  'swc-1.15': swc('classwright/swc-1.15', 'classwright/swc'),
  'swc-cli': buildsAndRuns,
  'swc-coverage': swcCoverage,
  'jest-babel': jestWithCoverage,
  'jest-swc': jestWithCoverage,
  vite,
  rspack,
  next,
  esbuild: buildsAndRuns,
  'script-tag': scriptTag,
  'source-maps': sourceMaps,
  'typescript-5': types,
  'typescript-7': types,
  'package-lint': packageLint,
};
