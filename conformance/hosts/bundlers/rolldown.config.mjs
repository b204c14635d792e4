import * as classwright from 'classwright/bundlers';

export default {
  input: 'src/index.ts',
  output: { dir: 'dist', format: 'cjs', sourcemap: true, minify: true },
  plugins: [classwright.rolldown()],
};
