// Compiles shop.js with each compiler, as babel.config.json and .swcrc say, and runs the results.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import babel from '@babel/core';
import swc from '@swc/core';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
mkdirSync('dist', { recursive: true });

for (const [name, compiler] of Object.entries({ Babel: babel, SWC: swc })) {
  const output = `dist/shop.${name.toLowerCase()}.js`;
  writeFileSync(output, compiler.transformFileSync('shop.js').code);
  console.log(`${name} compiled examples/shop.js to examples/${output}, which prints:\n`);
  await import(`./${output}`);
  console.log();
}
