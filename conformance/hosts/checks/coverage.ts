import assert from 'node:assert/strict';
import expected from '../app/expected.json';
import type { Project } from '../project';
import { type Check, positionOf } from './shared';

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

export const jestWithCoverage: Check = async (project) => {
  project.add('mock-factories', 'mocks');
  await project.script('test');
  assertFullyCovered(project, JSON.parse(project.read('coverage/coverage-final.json')));
};

/** Another Wasm plugin in the same pass. */
export const swcCoverage: Check = async (project) => {
  await project.script('build');
  const [report, coverage] = (await project.script('start')).trim().split('\n');
  assert.deepEqual(JSON.parse(report), expected);
  assertFullyCovered(project, JSON.parse(coverage));
};
