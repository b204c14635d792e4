// A .cjs file stays CommonJS and a .mjs file stays a module, whatever it mentions.
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { test } = require('node:test');

for (const compiler of ['babel', 'swc']) {
  fs.mkdirSync(`dist/${compiler}`, { recursive: true });
  for (const file of fs.readdirSync('src')) {
    test(`${file} runs after ${compiler}`, () => {
      const output = `dist/${compiler}/${file}`;
      fs.writeFileSync(output, require(`@${compiler}/core`).transformFileSync(`src/${file}`).code);
      const { stdout, stderr } = spawnSync(process.execPath, [output], { encoding: 'utf8' });
      assert.equal(stdout.trim() || /^\w*Error.*/m.exec(stderr)?.[0], 'ran');
    });
  }
}
