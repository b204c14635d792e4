import { cpSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { suite } from 'uvu';
import { packageRoot } from '../src/paths';
import { checkTypes } from '../types/check';
import { scratchFolder } from './scratch';

const test = suite('types');

test('the cases compile under bundler and node16 resolution, and through declaration files', async () => {
  const project = scratchFolder({});
  for (const path of ['package.json', 'runtime/types', 'babel-plugin/types']) {
    cpSync(join(packageRoot, path), join(project, 'node_modules/classwright', path), { recursive: true });
  }
  for (const name of ['typescript', 'zod']) {
    symlinkSync(dirname(require.resolve(`${name}/package.json`)), join(project, 'node_modules', name), 'junction');
  }
  await checkTypes(project);
});

test.run();
