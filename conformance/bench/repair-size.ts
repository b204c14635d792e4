// What an app carries that only repairs errors, minified and gzipped.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { withBabel, withSwc } from './compile';
import { type Row, type Section, scratch } from './harness';

const LIMIT = 1.5;

const APPS = {
  'a built-in parent': "class NotFound extends Error {}\nthrow new NotFound('gone');",
  'a parent from elsewhere': "class NotFound extends globalThis.HttpError {}\nthrow new NotFound('gone');",
  'both kinds of parent': `class HttpError extends Error {}\nglobalThis.HttpError = HttpError;
class NotFound extends globalThis.HttpError {}\nthrow new NotFound('gone');`,
};

const MODULE_KINDS = { 'ES modules': 'export { NotFound };', CommonJS: 'exports.NotFound = NotFound;' };

function kilobytes(contents: string): number {
  const stdin = { contents, resolveDir: scratch };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return gzipSync(outputFiles[0].text, { level: 9 }).length / 1000;
}

export function repairSize(): Section {
  const apps = Object.entries(APPS).map(([name, app]) => {
    const sizes = Object.values(MODULE_KINDS).map((exported) =>
      Math.max(...[withBabel, withSwc].map((compile) => kilobytes(compile(`${app}\n${exported}`, 'modern')))),
    );
    return { name, sizes };
  });
  const rows = apps.map(
    ({ name, sizes }): Row => ({
      work: `Size: an app that only repairs errors, with ${name}`,
      measured: `${Math.max(...sizes).toFixed(2)} kB`,
      target: `at most ${LIMIT} kB`,
      isMet: Math.max(...sizes) <= LIMIT,
    }),
  );
  return {
    title: 'Size of the repair',
    rows,
    details: [
      ['kB, minified and gzipped', ...Object.keys(MODULE_KINDS)],
      ...apps.map(({ name, sizes }) => [name, ...sizes.map((size) => size.toFixed(2))]),
    ],
  };
}
