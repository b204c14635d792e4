// Hosts whose result is a page.
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import expected from '../app/expected.json';
import { loggedBy } from '../browser';
import type { Project } from '../project';
import type { Check } from './shared';

/** Both the build and the development server. */
async function assertViteLogs(project: Project, root: string, logged: object): Promise<void> {
  await project.script('build', root);
  for (const server of ['preview', 'dev'])
    assert.deepEqual(await project.serve([server, root, '--host', '127.0.0.1'], loggedBy), logged);
}

export const vite: Check = async (project) => {
  await assertViteLogs(project, '.', expected);
  project.add('components', 'components');
  await assertViteLogs(project, 'components', {
    // A plugin's private module is left alone.
    names: ['InlineError', 'PlainVueError', 'TypedVueError', 'SvelteError', 'Error', 'WorkerError'],
    keepsText: true,
  });
  // Vitest by the same configuration, and then the hoisted blocks again through unplugin-swc.
  await project.script('test');
  await project.script('test', '--root', 'hoisted');
};

export const next: Check = async (project) => {
  for (const bundler of ['--turbopack', '--webpack']) {
    await project.script('build', bundler);
    await project.serve(['start', '--hostname', '127.0.0.1'], async (url) => {
      const rendered = /<output>(.*?)</.exec(await (await fetch(url)).text())?.[1] ?? 'null';
      assert.deepEqual(JSON.parse(rendered.replaceAll('&quot;', '"')), expected);
      assert.deepEqual(await loggedBy(url), expected);
    });
  }
};

export const scriptTag: Check = async (project) => {
  assert.deepEqual(await loggedBy(pathToFileURL(project.path('index.html')).href), {
    count: 2,
    showsPrivates: false,
    full: 'Full: No room',
    evaluating: 'EvalError',
  });
};
