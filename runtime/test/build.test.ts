import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { parse } from 'acorn';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const dist = join(__dirname, '../dist');
const read = (name) => readFileSync(join(dist, name), 'utf8');

test('every built file is ES3, apart from its import and export lists', () => {
  const names = readdirSync(dist, { recursive: true }).filter((name) => /\.[cm]?js$/.test(name));
  assert.ok(names.length > 10);
  for (const name of names) {
    const code = name.endsWith('.mjs') ? read(name).replace(/^(import|export) [^;]*;/gm, '') : read(name);
    assert.not.throws(() => parse(code, { ecmaVersion: 3, allowReserved: 'never' }), name);
  }
});

test('the script-tag build adds one global, and needs no eval', () => {
  const page = {};
  const use = "classwright.Class('A', { _a: 1, m: function () { return this._a; } })().m()";
  assert.is(
    runInNewContext(`${read('classwright.global.js')};${use}`, page, { contextCodeGeneration: { strings: false } }),
    1,
  );
  assert.equal(Object.keys(page), ['classwright']);
});

test.run();
