// The code is built as CommonJS, which webpack's loaders must be. The ES modules only hand it on.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const workspace = join(__dirname, '..');
const dist = join(workspace, 'dist');

rmSync(dist, { recursive: true, force: true });
buildSync({
  absWorkingDir: workspace,
  entryPoints: {
    index: 'src/index.ts',
    'webpack-loader': 'src/adapters/webpack-loader.ts',
    register: 'src/register/index.ts',
    'thread-hooks': 'src/register/thread-hooks.ts',
  },
  outdir: dist,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
});
writeFileSync(
  join(dist, 'index.mjs'),
  "export { esbuild, rolldown, rollup, rspack, vite, webpack } from './index.cjs';\n",
);
writeFileSync(join(dist, 'register.mjs'), "import './register.cjs';\n");
