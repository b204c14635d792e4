import * as classwright from 'classwright/bundlers';
import { build } from 'esbuild';

// The package stays outside, so that each runtime resolves and loads it itself.
const settings = { entryPoints: ['src/main.ts'], bundle: true, packages: 'external', plugins: [classwright.esbuild()] };

await build({ ...settings, format: 'esm', outfile: 'dist/main.mjs' });
await build({ ...settings, format: 'cjs', outfile: 'dist/main.cjs' });
