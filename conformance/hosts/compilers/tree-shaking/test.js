// Errors that nothing uses add nothing to a bundle.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');
const { nodeResolve } = require('@rollup/plugin-node-resolve');
const esbuild = require('esbuild');
const { rollup } = require('rollup');

const bundlers = {
  esbuild: (entry) =>
    esbuild.buildSync({ entryPoints: [entry], bundle: true, format: 'esm', write: false }).outputFiles[0].text,
  async rollup(entry) {
    const build = await rollup({ input: entry, plugins: [nodeResolve()], onwarn() {} });
    return (await build.generate({ format: 'es' })).output[0].code;
  },
};

fs.mkdirSync('dist', { recursive: true });
for (const compiler of ['babel', 'swc']) {
  for (const file of fs.readdirSync('src')) {
    const output = `${compiler}-${file}.mjs`;
    fs.writeFileSync(`dist/${output}`, require(`@${compiler}/core`).transformFileSync(`src/${file}`).code);
    fs.writeFileSync(`dist/entry-${output}`, `import './${output}';`);

    for (const [bundler, bundle] of Object.entries(bundlers)) {
      test(`${file} bundles to nothing after ${compiler} and ${bundler}`, async () => {
        const { code } = esbuild.transformSync(await bundle(`dist/entry-${output}`), { minifyWhitespace: true });
        assert.equal(code.trim().length, 0, `${code.length} bytes are left`);
      });
    }
  }
}
