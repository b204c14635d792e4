// Bundles each entry with the libraries that it uses, so that installing the package brings nothing for the stores' sake.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildOptions, buildSync } from 'esbuild';

const workspace = join(__dirname, '..');
const dist = join(workspace, 'dist');

const common: BuildOptions = {
  absWorkingDir: workspace,
  outdir: dist,
  bundle: true,
  platform: 'neutral',
  target: 'es2022',
  external: ['classwright', 'mongodb'],
};

rmSync(dist, { recursive: true, force: true });
buildSync({ ...common, entryPoints: ['src/index.ts'], format: 'esm', outExtension: { '.js': '.mjs' } });
buildSync({
  ...common,
  entryPoints: ['src/index.ts', 'src/mongodb.ts'],
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  platform: 'node',
});
// Only CommonJS can load the driver both at once, for `raw`, and only if it is there.
writeFileSync(join(dist, 'mongodb.mjs'), "export { mongodb } from './mongodb.cjs';\n");

// The package has no licence file of its own, so the text of its licence is kept here.
const templates = join(require.resolve('@std-uritemplate/std-uritemplate'), '../../package.json');
const { name, version, license, author } = JSON.parse(readFileSync(templates, 'utf8'));
const text = readFileSync(join(__dirname, `${license}.txt`), 'utf8');
writeFileSync(
  join(dist, 'LICENSES.txt'),
  `index.mjs and index.cjs include ${name} ${version} (${license}), by ${author}.\n\n${text}`,
);
