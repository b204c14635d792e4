import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { extname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { unique } from '../collections';
import type { Source } from '../lanes/compilers/compiler';
import { sourceExtensions } from '../lanes/resolve';
import { messageOf, UsageError } from '../usage-error';

const declarations = /\.d\.[cm]?ts$/;
/** What a folder holds besides its source. Naming such a file, or matching it with a glob, still checks it. */
const notSource = [
  '**/{node_modules,dist,build,coverage,__tests__,__mocks__}/**',
  '**/*.{test,test-d,spec,bench,config,stories}.*',
];
/** The same beside a package.json. Deeper down, these are ordinary names. */
const notSourceOfPackage = [...notSource, '{test,tests,e2e,bench,benchmarks,examples,scripts}/**'];

/** A path as the user would type it. */
export function shown(path: string): string {
  const inside = relative(process.cwd(), path);
  return inside.startsWith(`..${sep}`) || !isAbsolute(path) ? path : inside.split(sep).join('/');
}

export function isSource(path: string): boolean {
  return sourceExtensions.includes(extname(path)) && !declarations.test(path);
}

function expand(argument: string): string[] {
  const stats = statSync(argument, { throwIfNoEntry: false });
  if (stats?.isFile()) {
    if (isSource(argument)) return [resolve(argument)];
    throw new UsageError(
      `${argument} is not JavaScript or TypeScript source. Expected one of ${sourceExtensions.join(', ')}.`,
    );
  }
  if (!stats && !isDynamicPattern(argument)) throw new UsageError(`${argument}: no such file or folder.`);

  const ignore = existsSync(join(argument, 'package.json')) ? notSourceOfPackage : notSource;
  const found = stats
    ? globSync('**/*', { cwd: resolve(argument), absolute: true, ignore })
    : globSync(argument, { absolute: true, ignore: argument.includes('node_modules') ? [] : ['**/node_modules/**'] });
  const sources = found.filter(isSource).sort();
  if (sources.length === 0)
    throw new UsageError(`${argument}: no JavaScript or TypeScript file ${stats ? 'in this folder' : 'matches'}.`);
  return sources;
}

/** The files that these files, folders and globs stand for. One that starts with `!` takes its files away. */
export function findFiles(args: string[]): string[] {
  const filesOf = (some: string[]): string[] => some.flatMap(expand).map((path) => realpathSync(path));
  const exclusions = args.filter((argument) => argument.startsWith('!') && !existsSync(argument));
  const excluded = new Set(filesOf(exclusions.map((argument) => argument.slice(1))));
  const files = filesOf(args.filter((argument) => !exclusions.includes(argument))).filter(
    (path) => !excluded.has(path),
  );
  if (files.length === 0) throw new UsageError(`No file is left once ${exclusions.join(' and ')} is taken away.`);
  return unique(files);
}

/** Those that the arguments name one by one. */
export function namedFiles(args: string[]): Set<string> {
  return new Set(
    args
      .filter((argument) => statSync(argument, { throwIfNoEntry: false })?.isFile())
      .map((path) => realpathSync(path)),
  );
}

export function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : 'utf-8';
}

/** Reads UTF-8, and UTF-16 with a byte-order mark. Any other encoding would have to be guessed. */
export function readSource(path: string): Source {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(`${shown(path)} cannot be read: ${messageOf(error)}`);
  }
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  const refuse = (place: string, problem: string): never => {
    throw new UsageError(`${shown(path)}${place}: cannot read this file's encoding: ${problem}. Save it as UTF-8.`);
  };

  if (text.slice(0, 8).includes('\0'))
    refuse('', 'it looks like UTF-16 without a byte-order mark, UTF-32 or binary data');
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    refuse(
      `:${text.slice(0, text.indexOf('\ufffd')).split('\n').length}`,
      `this line is not valid ${encoding.toUpperCase()}`,
    );
  }
  return { path, text };
}
