import * as classwright from 'classwright/bundlers';
import { VueLoaderPlugin } from 'vue-loader';

export default {
  mode: 'production',
  target: 'node',
  entry: { index: './src/index.ts', others: './src/others.js' },
  output: { devtoolModuleFilenameTemplate: '[absolute-resource-path]' },
  devtool: 'source-map',
  resolve: { extensions: ['.ts', '...'] },
  module: {
    rules: [
      { test: /\.ts$/, loader: 'ts-loader', options: { transpileOnly: false } },
      { test: /\.vue$/, loader: 'vue-loader' },
      { resourceQuery: /text/, type: 'asset/source' },
    ],
  },
  plugins: [new VueLoaderPlugin(), classwright.webpack()],
};
