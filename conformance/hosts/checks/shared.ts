import assert from 'node:assert/strict';
import expected from '../app/expected.json';
import type { Project } from '../project';

/** What a host must do once it is installed. */
export type Check = (project: Project) => Promise<void>;

export const buildsAndRuns: Check = async (project) => {
  await project.script('build');
  assert.deepEqual(JSON.parse(await project.script('start')), expected);
};

/** The line of the application's bank.ts that holds the text, and the column at which the text starts. */
export function positionOf(project: Project, text: string): { line: number; column: number } {
  const lines = project.read('src/bank.ts').split('\n');
  const index = lines.findIndex((line) => line.includes(text));
  return { line: index + 1, column: lines[index].indexOf(text) + 1 };
}
