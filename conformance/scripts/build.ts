// Bundles the command and the library, so that installing the package brings no dependencies for their sake.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const workspace = join(__dirname, '..');
const dist = join(workspace, 'dist');

function licenceOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}`;
}

rmSync(dist, { recursive: true, force: true });
const { metafile } = buildSync({
  absWorkingDir: workspace,
  entryPoints: ['src/cli.ts', 'src/index.ts'],
  outdir: dist,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20',
  // A dependency's ES build hands this to createRequire, which takes a path just as well.
  define: { 'import.meta.url': '__filename' },
  // Its main file loads the others in a way that no bundler can follow.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  metafile: true,
});
chmodSync(join(dist, 'cli.cjs'), 0o755);
writeFileSync(join(dist, 'index.mjs'), "export { checkErrors } from './index.cjs';\n");

const bundled = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
);
const licences = [...bundled].sort().map((folder) => licenceOf(join(workspace, folder)));
writeFileSync(join(dist, 'LICENSES.txt'), `cli.cjs includes these packages.\n\n${licences.join('\n\n----\n\n')}\n`);
