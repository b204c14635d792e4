// Babel and SWC, by their own configuration.
import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { docBlocks } from '../../test/doc-blocks';
import { run } from '../project';
import { buildsAndRuns, type Check } from './shared';

/** Shows that the report can tell lowered definitions from those that the runtime read. */
export const babel: Check = async (project) => {
  await buildsAndRuns(project);
  project.edit('babel.config.json', '"classwright/babel"', '');
  await project.script('build');
  const { lowered } = JSON.parse(await project.script('start'));
  assert.deepEqual(lowered, { class: false, trait: false, subclass: false });

  // The project also holds an SWC that is too old for the plugin. It must neither fail the install nor be used.
  assert.match(project.read('node_modules/@swc/core/package.json'), /"version": "1\.7\./);
  const printed = await run(project.folder, process.execPath, '--import', 'classwright/register', 'unbuilt.mjs');
  assert.equal(printed, 'NotFound: No page\n');
};

/** Pins the error that docs/setup.md shows for the wrong Wasm build. */
function showsMismatch({ message }: Error): true {
  const documented = docBlocks().find(({ code }) => code.includes('[SWC_MISMATCH]')) ?? assert.fail('not documented');
  assert.ok(message.includes(documented.code.trim()), message);
  return true;
}

export function swc(right: string, wrong: string): Check {
  return async (project) => {
    await buildsAndRuns(project);
    project.edit('.swcrc', `"${right}"`, `"${wrong}"`);
    await assert.rejects(project.script('build'), showsMismatch);
  };
}

/** Small projects that share one install. Each is a folder with a test.js. */
export const awkwardProjects: Check = async (project) => {
  const tests = readdirSync(project.folder).filter((name) => existsSync(project.path(`${name}/test.js`)));
  assert.ok(tests.length > 0);
  const failures: string[] = [];
  for (const name of tests) {
    await run(project.path(name), process.execPath, '--test-reporter=spec', 'test.js').catch((error: Error) =>
      failures.push(`${name}: ${error.message}`),
    );
  }
  if (failures.length) throw new Error(failures.join('\n'));
};
