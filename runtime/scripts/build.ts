// Builds dist/: each entry as ESM and CommonJS with shared chunks, and the script-tag build, all in ES3 syntax.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type BuildOptions, buildSync, transformSync } from 'esbuild';
import { toCommonJs, toEs3 } from './lower';

const source = join(__dirname, '../src');
const dist = join(__dirname, '../dist');
const stubs = join(__dirname, '../../helpers');

const filesIn = (folder: string, extension: string): string[] =>
  (existsSync(folder) ? readdirSync(folder) : []).filter((name) => name.endsWith(extension));

const narrowEntries = filesIn(join(source, 'helpers'), '.ts').map((name) => `helpers/${basename(name, '.ts')}`);
/**
 * In CommonJS each of these is one file, because no bundler can drop the unused part of a CommonJS chunk. It gets its own
 * copy of what it imports, so it must share no state with the other entries.
 */
const selfContained = ['helpers/error', 'helpers/foreign-error', 'helpers/error-members'];
const sharing = ['index', 'errors', 'extend', 'model', 'helpers', ...narrowEntries];

function bundle(names: string[], options: BuildOptions = {}): { path: string; text: string }[] {
  const { outputFiles } = buildSync({
    entryPoints: names.map((name) => join(source, `${name}.ts`)),
    bundle: true,
    format: 'esm',
    write: false,
    outdir: dist,
    outbase: source,
    outExtension: { '.js': '.mjs' },
    absWorkingDir: source,
    ...options,
  });
  return outputFiles ?? [];
}

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

rmSync(dist, { recursive: true, force: true });
for (const file of bundle(sharing, { splitting: true })) {
  const code = toEs3(file.text);
  write(file.path, code);
  write(file.path.replace(/\.mjs$/, '.cjs'), toCommonJs(code));
}
for (const name of selfContained) write(join(dist, `${name}.cjs`), toCommonJs(toEs3(bundle([name])[0].text)));

// A resolver that ignores `exports` looks for classwright/helpers/NAME at that very path.
for (const name of filesIn(stubs, '.js')) rmSync(join(stubs, name));
for (const name of narrowEntries)
  write(join(stubs, `${basename(name)}.js`), `module.exports = require('../runtime/dist/${name}.cjs');\n`);

const whole = bundle(['index'])[0].text;
const script = `var classwright = (function (module) {${toCommonJs(toEs3(whole))}\nreturn module.exports;})({ exports: {} });`;
write(
  join(dist, 'classwright.global.js'),
  transformSync(script, { target: 'es5', minifyWhitespace: true, minifyIdentifiers: true }).code,
);
