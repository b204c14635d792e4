// Compiles the cases and the docs' `ts` blocks that import the package, as a user's project would.
// What must not compile is marked with `@ts-expect-error`.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { run } from '../hosts/project';
import { docBlocks } from '../test/doc-blocks';
import base from './tsconfig.json';

async function compile(project: string, include: string[], options: object): Promise<void> {
  const compilerOptions = { ...base.compilerOptions, ...options };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, include }));
  await run(project, process.execPath, 'node_modules/typescript/bin/tsc');
}

function copyAs(type: 'module' | 'commonjs', from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  cpSync(join(__dirname, from), to, { recursive: true });
  writeFileSync(join(to, 'package.json'), JSON.stringify({ type }));
}

function writeDocExamples(folder: string): void {
  for (const { page, line, language, file, code } of docBlocks()) {
    if (language !== 'ts' || file || !code.includes("from 'classwright")) continue;
    writeFileSync(join(folder, `${basename(page, '.md')}-md-${line}.ts`), code);
  }
}

/**
 * Rejects with the compiler's output unless every case holds, in a project that has `typescript` and a real copy of
 * `classwright`: through a symbolic link, TypeScript would name types that the package does not export.
 */
export async function checkTypes(project: string): Promise<void> {
  const node16 = { module: 'node16', moduleResolution: 'node16' };
  const emit = { noEmit: false, emitDeclarationOnly: true, rootDir: 'cases' };
  for (const type of ['module', 'commonjs'] as const) copyAs(type, 'cases', join(project, 'cases', type));
  writeDocExamples(join(project, 'cases/module'));
  await compile(project, ['cases/module'], {});
  await compile(project, ['cases'], { ...node16, ...emit, outDir: 'published' });

  // A library's users see its classes through the declaration files just written.
  for (const type of ['module', 'commonjs'] as const) copyAs(type, 'downstream', join(project, 'published', type));
  await compile(project, ['published'], node16);
}
