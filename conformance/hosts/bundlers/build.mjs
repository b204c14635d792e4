import * as classwright from 'classwright/bundlers';
import { build } from 'esbuild';

await build({
  entryPoints: ['src/index.ts'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  sourcemap: true,
  plugins: [classwright.esbuild()],
});
