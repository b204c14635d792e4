const { mkdirSync, writeFileSync } = require('node:fs');
const { transformFileSync } = require('@swc/core');

mkdirSync('dist', { recursive: true });
for (const name of ['bank', 'report', 'main']) {
  writeFileSync(`dist/${name}.js`, transformFileSync(`src/${name}.ts`).code);
}
