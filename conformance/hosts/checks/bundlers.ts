import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import expected from '../app/expected.json';
import { type Project, run } from '../project';
import { buildsAndRuns, type Check, positionOf } from './shared';

/** The application works, was lowered, and its stack leads back to the source. */
async function assertBuiltBy(bundler: string, project: Project): Promise<void> {
  rmSync(project.path('dist'), { recursive: true, force: true });
  await project.script(bundler);
  const [report, header, top] = (await project.script('start')).split('\n');
  assert.deepEqual(JSON.parse(report), expected, `${bundler} gave ${report}`);
  assert.equal(header, 'Declined: Over the limit');
  const { line, column } = positionOf(project, 'new Declined(');
  assert.ok(top.includes(`src/bank.ts:${line}:${column}`), `${bundler} gave the frame ${top}`);
}

export const bundlers: Check = async (project) => {
  await project.script('types');
  for (const bundler of ['esbuild', 'rollup', 'rolldown', 'tsdown']) await assertBuiltBy(bundler, project);
  // tsdown's declarations are those of the source.
  assert.match(project.read('dist/index.d.ts'), /class Declined extends Error \{\s*\}[\s\S]*withdraw/);

  // The plugin runs after a ts-loader that checks types, and before one that does not.
  await assertBuiltBy('webpack', project);
  project.edit('webpack.config.mjs', 'transpileOnly: false', 'transpileOnly: true');
  await assertBuiltBy('webpack', project);
  const others = await run(project.folder, process.execPath, 'dist/others.js');
  assert.equal(others, `VueError PlainError ${project.read('src/plain.js')}\n`);
};

export const rspack: Check = async (project) => {
  await buildsAndRuns(project);
  project.edit('rspack.config.mjs', 'classwright/swc', 'classwright/swc-1.15');
  await assert.rejects(project.script('build'), /SWC_MISMATCH/);

  rmSync(project.path('dist'), { recursive: true, force: true });
  await project.script('build', '--config', 'plugin.config.mjs');
  assert.deepEqual(JSON.parse(await project.script('start')), expected);
};

export const metro: Check = async (project) => {
  await buildsAndRuns(project);
  project.edit('metro.config.js', 'PackageExports: true', 'PackageExports: false');
  await buildsAndRuns(project);
};

export const pnpm: Check = async (project) => {
  project.add('app', 'workspace/app/src');
  await project.script('pnpm', 'install', '--no-frozen-lockfile', '--prefer-offline');
  await project.script('pnpm', '--filter', 'app', 'build');
  const printed = await run(project.folder, process.execPath, 'workspace/app/dist/index.js');
  assert.deepEqual(JSON.parse(printed), { ...expected, linked: 'LinkedError' });
};
