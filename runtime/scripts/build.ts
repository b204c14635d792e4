// Builds dist/: each entry as ESM and CommonJS with shared chunks, and the script-tag build, all in ES3 syntax.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type BuildOptions, buildSync, transformSync } from 'esbuild';
import { toCommonJs, toEs3 } from './lower';

const source = join(__dirname, '../src');
const dist = join(__dirname, '../dist');
const entries = ['index', 'errors', 'extend', 'model', 'helpers'].map((name) => join(source, `${name}.ts`));

const common: BuildOptions = { bundle: true, format: 'esm', write: false, outdir: dist, absWorkingDir: source };

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);

const modules = buildSync({
  ...common,
  entryPoints: entries.filter((entry) => existsSync(entry)),
  splitting: true,
  outExtension: { '.js': '.mjs' },
});
for (const file of modules.outputFiles ?? []) {
  const name = basename(file.path, '.mjs');
  // No chunk does anything on loading, and bundlers warn of an import that has no names.
  const code = toEs3(file.text.replace(/^import "[^"]+";\n/gm, ''));
  writeFileSync(file.path, code);
  writeFileSync(join(dist, `${name}.cjs`), toCommonJs(code));
}

const whole = buildSync({ ...common, entryPoints: [entries[0]] }).outputFiles?.[0].text ?? '';
const script = `var classwright = (function (module) {${toCommonJs(toEs3(whole))}\nreturn module.exports;})({ exports: {} });`;
writeFileSync(
  join(dist, 'classwright.global.js'),
  transformSync(script, { target: 'es5', minifyWhitespace: true, minifyIdentifiers: true }).code,
);
