import assert from 'node:assert/strict';
import expected from '../app/expected.json';
import { run } from '../project';
import type { Check } from './shared';

const REGISTER = ['--import', 'classwright/register'];
const TSX = ['--import', 'tsx'];

/** Babel 8, on a Node that runs hooks in a thread and on one that does not. The tests in bundlers/ cover the rest. */
export const register: Check = async (project) => {
  const line =
    project
      .read('app.mts')
      .split('\n')
      .findIndex((text) => text.includes('new NotFound')) + 1;
  const fromModule = `NotFound: No page lowered app.mts:${line}\n`;
  const fromCommonJs = `NotFound: No page lowered app.cts:${line}\n`;
  const runs: [string, ...string[]][] = [
    [fromModule, ...REGISTER, 'app.mts'],
    [fromModule, ...REGISTER, 'requires.cjs'],
    [fromModule, ...TSX, ...REGISTER, 'app.mts'],
    [fromModule, ...REGISTER, ...TSX, 'app.mts'],
    [fromCommonJs, ...REGISTER, 'app.cts'],
    ['NotFound object\n', ...REGISTER, 'imports.mjs'],
    [fromCommonJs, ...TSX, ...REGISTER, 'app.cts'],
  ];
  for (const node of ['node-22', 'node']) {
    for (const [wanted, ...args] of runs) {
      const printed = await run(project.folder, project.path(`node_modules/${node}/bin/node`), ...args);
      assert.equal(printed, wanted, `${node} ${args.join(' ')} printed ${printed}`);
    }
  }
};

export const bunAndDeno: Check = async (project) => {
  await project.script('build');
  for (const runtime of ['bun', 'deno']) {
    for (const file of ['dist/main.mjs', 'dist/main.cjs']) {
      const printed = await project.script(runtime, file);
      assert.deepEqual(JSON.parse(printed), expected, `${runtime} ${file} printed ${printed}`);
    }
  }
};
