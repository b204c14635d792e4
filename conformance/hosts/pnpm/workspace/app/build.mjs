import { transformSync } from '@swc/core';
import * as classwright from 'classwright/bundlers';
import { build } from 'esbuild';

// SWC follows pnpm's links to the Wasm by a resolver of its own.
transformSync('class Gone extends Error {}', { jsc: { experimental: { plugins: [['classwright/swc', {}]] } } });

await build({ entryPoints: ['index.js'], outdir: 'dist', bundle: true, plugins: [classwright.esbuild()] });
