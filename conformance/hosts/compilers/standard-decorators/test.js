// Under SWC's standard decorators, an error class and its instances have the name from the source.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');
const { transformFileSync } = require('@swc/core');

const swcPlugins = [['classwright/swc', {}]];

fs.mkdirSync('dist', { recursive: true });
for (const runPluginFirst of [false, true]) {
  const { code } = transformFileSync('errors.js', {
    jsc: {
      target: 'es2022',
      parser: { syntax: 'ecmascript', decorators: true },
      transform: { decoratorVersion: '2022-03' },
      experimental: { plugins: swcPlugins, runPluginFirst },
    },
  });
  fs.writeFileSync(`dist/${runPluginFirst}.js`, code);

  for (const [name, Type] of Object.entries(require(`./dist/${runPluginFirst}.js`))) {
    test(`${name} has its name with runPluginFirst: ${runPluginFirst}`, () => {
      const error = new Type('refused');
      assert.deepEqual([Type.name, error.name, error.stack.split('\n')[0]], [name, name, `${name}: refused`]);
    });
  }
}
