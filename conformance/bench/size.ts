// Bundle sizes, minified and gzipped.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { withBabel, withSwc } from './compile';
import { type Row, type Section, scratch } from './harness';

function bundle(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: scratch },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

function kilobytes(contents: string): number {
  return gzipSync(bundle(contents), { level: 9 }).length / 1000;
}

function sizeRow(work: string, size: number, limit: number): Row {
  return { work, measured: `${size.toFixed(1)} kB`, target: `at most ${limit} kB`, isMet: size <= limit };
}

const LANGUAGE = "export { Class, AbstractClass, FinalClass, Interface, Trait } from 'classwright';";
const ERROR_APP = "export class NotFound extends Error {}\nthrow new NotFound('gone');";
const UNUSED = `import { Class } from 'classwright';
const Unused = Class('Unused', { forgotten() { return 'never called'; } });
export const Used = Class('Used', { kept() { return 'called'; } });`;

export function size(): Section {
  const compilers = [withBabel, withSwc];
  const sizes: Record<string, number> = {
    'the whole language': kilobytes(LANGUAGE),
    'the same, with the helper that compiled classes call': kilobytes(
      `${LANGUAGE} export { compiled } from 'classwright/helpers';`,
    ),
    'an app that only repairs class-syntax errors': Math.max(
      ...compilers.map((compile) => kilobytes(compile(ERROR_APP, 'modern'))),
    ),
    '`classwright/errors`, with the language': kilobytes("export * from 'classwright/errors';"),
    '`classwright/extend`, with what it needs of the language': kilobytes("export * from 'classwright/extend';"),
    '`classwright/model`, with what it needs of the language': kilobytes("export * from 'classwright/model';"),
    'ease.js': kilobytes("export { default } from 'easejs';"),
  };
  const isDropped = compilers
    .map((compile) => bundle(compile(UNUSED, 'modern')))
    .every((code) => code.includes('kept') && !code.includes('forgotten'));
  return {
    title: 'Size',
    rows: [
      sizeRow('Size: the whole language', sizes['the whole language'], 8),
      sizeRow(
        'Size: an app that only repairs class-syntax errors',
        sizes['an app that only repairs class-syntax errors'],
        1,
      ),
      {
        work: 'Unused compiled classes',
        measured: isDropped ? 'dropped' : 'kept',
        target: 'dropped by esbuild',
        isMet: isDropped,
      },
    ],
    details: [
      ['minified and gzipped', 'kB'],
      ...Object.entries(sizes).map(([name, value]) => [name, value.toFixed(1)]),
    ],
  };
}
