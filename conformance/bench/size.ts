// Bundle sizes, minified and gzipped, and what each class adds to them.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { DEFINES_AN_ERROR, EVERY_FEATURE, ONE_CLASS, UNUSED_CLASS } from './apps';
import { withBabel, withSwc } from './compile';
import { atMost, type Row, type Section, scratch } from './harness';
import { type Dialect, manyClasses, prelude } from './hierarchy';

function bundle(contents: string, external: string[] = []): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: scratch },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    external,
  });
  return outputFiles[0].text;
}

function gzipped(code: string): number {
  return gzipSync(code, { level: 9 }).length;
}

function compiled(source: string, runtime: string): string[] {
  return [withBabel(source, 'modern', { runtime }), withSwc(source, 'modern', undefined, { runtime })];
}

/** Of the larger of the two plugins' bundles. */
function appSize(source: string, runtime: string): number {
  return Math.max(...compiled(source, runtime).map((code) => gzipped(bundle(code)))) / 1000;
}

function entrySize(names: string, entry: string): number {
  return gzipped(bundle(`export ${names} from '${entry}';`)) / 1000;
}

const CLASSES = 500;

/** The classes of the other benchmarks, without the runtime. */
function classesAlone(dialect: Dialect): string[] {
  const names = Array.from({ length: CLASSES / 2 }, (_, index) => `C${index}`);
  const source = `${prelude(dialect)}${manyClasses(dialect, CLASSES)}\nconsole.log(${names});`;
  return (dialect === 'native' ? [source] : compiled(source, 'full')).map((code) => bundle(code, ['classwright']));
}

export function size(): Section {
  const sizes: [work: string, kilobytes: number, limit?: number][] = [
    ['a class and a subclass, minimal runtime', appSize(ONE_CLASS, 'minimal'), 4],
    ['every feature of the language, minimal runtime', appSize(EVERY_FEATURE, 'minimal'), 10],
    ['`defineError`, minimal runtime', appSize(DEFINES_AN_ERROR, 'minimal'), 6],
    ['a class and a subclass', appSize(ONE_CLASS, 'full'), 16.9],
    ['`defineError`', appSize(DEFINES_AN_ERROR, 'full')],
    [
      'the language, uncompiled',
      entrySize('{ Class, AbstractClass, FinalClass, Interface, Trait }', 'classwright'),
      16,
    ],
    ['`serializeError`', entrySize('{ serializeError }', 'classwright/errors')],
    ['`validate`', entrySize('{ validate }', 'classwright/model')],
    ['all of `classwright/model`', entrySize('*', 'classwright/model')],
    ['ease.js', entrySize('{ default }', 'easejs')],
  ];
  const sizeRows = sizes.flatMap(([work, kilobytes, limit]): Row[] => {
    const measured = `${kilobytes.toFixed(2)} kB`;
    return limit ? [{ work: `Size: ${work}`, measured, target: `at most ${limit} kB`, isMet: kilobytes <= limit }] : [];
  });

  const [[native], ours] = [classesAlone('native'), classesAlone('classwright')];
  const isDropped = compiled(UNUSED_CLASS, 'full')
    .map((code) => bundle(code))
    .every((code) => code.includes('called') && !code.includes('forgotten'));
  return {
    title: 'Size',
    rows: [
      ...sizeRows,
      atMost(
        'Minified bytes for each class',
        ours.map((code) => code.length / native.length),
        2,
        'native',
      ),
      {
        work: 'Unused compiled classes',
        measured: isDropped ? 'dropped' : 'kept',
        target: 'dropped by esbuild',
        isMet: isDropped,
      },
    ],
    details: [
      ['An app with', 'kB, minified and gzipped'],
      ...sizes.map(([work, kilobytes]) => [work, kilobytes.toFixed(1)]),
    ],
  };
}
