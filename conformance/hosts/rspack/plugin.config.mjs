import * as classwright from 'classwright/bundlers';

export default {
  entry: './src/main.ts',
  resolve: { extensions: ['.ts', '...'] },
  module: {
    rules: [{ test: /\.ts$/, loader: 'builtin:swc-loader', options: { jsc: { parser: { syntax: 'typescript' } } } }],
  },
  plugins: [classwright.rspack()],
};
