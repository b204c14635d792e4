// On Hermes, which hides the source of functions, an error has its name and starts its stack at the caller.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const { test } = require('node:test');
const { buildSync } = require('esbuild');

const binary = { linux: 'linux64-bin/hermes', darwin: 'osx-bin/hermes', win32: 'win64-bin/hermes.exe' }[
  process.platform
];
const hermes = require.resolve(`hermes-engine-cli/${binary}`);

fs.mkdirSync('dist', { recursive: true });
for (const compiler of ['babel', 'swc']) {
  const [entry, outfile] = [`dist/${compiler}.js`, `dist/${compiler}.bundle.js`];
  fs.writeFileSync(entry, require(`@${compiler}/core`).transformFileSync('app.js').code);
  buildSync({ entryPoints: [entry], outfile, bundle: true, target: 'es5' });
  const seen = JSON.parse(execFileSync(hermes, ['-w', outfile], { encoding: 'utf8' }));

  for (const name of Object.keys(seen)) {
    test(`${name} after ${compiler}`, () => {
      assert.deepEqual(seen[name], { isInstance: true, name, header: `${name}: failed`, top: 'raise' });
    });
  }
}
