export default {
  entry: './src/main.ts',
  resolve: { extensions: ['.ts', '...'] },
  module: {
    rules: [
      {
        test: /\.ts$/,
        loader: 'builtin:swc-loader',
        options: {
          jsc: {
            parser: { syntax: 'typescript' },
            experimental: { plugins: [['classwright/swc', {}]] },
          },
        },
      },
    ],
  },
};
