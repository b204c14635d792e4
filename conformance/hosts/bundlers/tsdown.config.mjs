import * as classwright from 'classwright/bundlers';

export default {
  format: 'cjs',
  fixedExtension: false,
  dts: true,
  sourcemap: true,
  plugins: [classwright.rolldown()],
};
