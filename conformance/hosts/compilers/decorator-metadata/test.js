// A decorated error class without a constructor inherits its parent's design:paramtypes.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');

const babelPlugins = ['classwright/babel'];
const swcPlugins = [['classwright/swc', {}]];

const swc = (runPluginFirst) => () =>
  require('@swc/core').transformFileSync('errors.ts', {
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript', decorators: true },
      transform: { legacyDecorator: true, decoratorMetadata: true },
      experimental: { plugins: swcPlugins, runPluginFirst },
    },
  });
const compilers = {
  babel: () =>
    require('@babel/core').transformFileSync('errors.ts', {
      presets: ['@babel/preset-typescript'],
      plugins: [
        ...babelPlugins,
        'babel-plugin-transform-typescript-metadata',
        ['@babel/plugin-proposal-decorators', { version: 'legacy' }],
      ],
    }),
  swc: swc(false),
  'swc-plugin-first': swc(true),
};

fs.mkdirSync('dist', { recursive: true });
for (const [name, compile] of Object.entries(compilers)) {
  test(`parameter types are inherited after ${name}`, () => {
    fs.writeFileSync(`dist/${name}.js`, compile().code);
    const { Logger, ServiceError, BillingError } = require(`./dist/${name}.js`);
    assert.deepEqual(Reflect.getMetadata('design:paramtypes', ServiceError), [Logger, String]);
    assert.deepEqual(Reflect.getMetadata('design:paramtypes', BillingError), [Logger, String]);
  });
}
