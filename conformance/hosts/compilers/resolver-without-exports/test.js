// A resolver that ignores "exports", as older Metro does, finds every entry that an app loads.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const resolve = require('resolve');

const requireWithoutExports = (name) => require(resolve.sync(name, { basedir: __dirname }));

const entries = ['errors', 'model', 'extend', 'helpers', 'store', 'store/mongodb', 'babel'];

for (const name of ['classwright', ...entries.map((entry) => `classwright/${entry}`)]) {
  test(`${name} is found`, () => {
    assert.equal(requireWithoutExports(name), require(name));
  });
}

for (const compiler of ['babel', 'swc']) {
  test(`what ${compiler}'s output imports is found`, () => {
    const app = {};
    const { code } = require(`@${compiler}/core`).transformFileSync('app.js');
    Function('require', 'exports', code)(requireWithoutExports, app);
    assert.deepEqual([new app.NotFound('No page').message, app.Counter().next()], ['No page', 1]);
  });
}
