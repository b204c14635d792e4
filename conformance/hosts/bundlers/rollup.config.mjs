import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import * as classwright from 'classwright/bundlers';

export default {
  input: 'src/index.ts',
  output: { dir: 'dist', format: 'cjs', sourcemap: true },
  plugins: [classwright.rollup(), nodeResolve(), typescript()],
};
