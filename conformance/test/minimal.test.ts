// `runtime: "minimal"` across files. Each app is bundled, so it has only the features that its files asked for.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { packageRoot } from '../src/paths';
import { plugins } from './plugins';
import { scratchFolder } from './scratch';

const IMPORT = "import { Class } from 'classwright';";
const BASE = `${IMPORT} export const Base = Class('Base', {
  'private _count': 0, 'protected step': 1,
  'virtual next'() { return (this._count += this.step); },
  touch() { return this; },
});`;
const child = (members) => `${IMPORT} import { Base } from './base.js';
  export const Child = Class('Child').extend(Base, { ${members} });`;

for (const [name, compile] of Object.entries(plugins)) {
  const test = suite(`minimal runtime, ${name}`);

  /** A file whose name starts with `raw` is not compiled, and one that starts with `full` is compiled by default. */
  function bundle(sources) {
    const build = (file, source) =>
      file.startsWith('raw') ? source : compile(source, file.startsWith('full') ? {} : { runtime: 'minimal' }).code;
    const folder = scratchFolder(
      Object.fromEntries(Object.entries(sources).map(([file, text]) => [file, build(file, text)])),
    );
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(packageRoot, join(folder, 'node_modules', 'classwright'), 'junction');
    const entryPoints = [join(folder, Object.keys(sources).at(-1))];
    return buildSync({ entryPoints, bundle: true, format: 'cjs', write: false }).outputFiles[0].text;
  }

  function load(code) {
    const module = { exports: {} };
    new Function('module', code)(module);
    return module.exports;
  }

  function refusalOf(work) {
    try {
      work();
    } catch (error) {
      assert.is(error.code, 'FEATURE_MISSING', error.stack);
      assert.match(error.message, 'runtime: "minimal"');
      return error.message;
    }
    assert.unreachable('it did not throw');
  }

  test('plain classes in two files extend each other on the kernel alone', () => {
    const code = bundle({
      'base.js': BASE,
      'child.js': child("'override next'() { this.step = 5; return -this.__super(); }"),
    });
    const made = load(code).Child();
    assert.equal(
      [made.next(), made.next(), made.touch() === made, Object.keys(made), String(made)],
      [-5, -10, true, [], '#<Child>'],
    );
    for (const part of ['function buildClass', 'function viewOf', 'MISSING_OVERRIDE']) assert.not.match(code, part);
  });

  test("a child gets its parent's features", () => {
    const base = `${IMPORT} export const Base = Class({ 'static made': 3, 'readonly id': 1, get double() { return 2 * this.id; } });`;
    const { Child } = load(bundle({ 'base.js': base, 'child.js': child('show() { return String(this.double); }') }));
    assert.equal([Child().show(), Child.$('made')], ['2', 3]);
    assert.throws(() => Reflect.set(Child(), 'id', 2), /readonly/);
  });

  test('a kept result of an inherited method is the view', () => {
    const members = "'private _own': 7, read() { return this.touch()._own; }";
    assert.is(
      load(bundle({ 'base.js': BASE, 'child.js': child(members) }))
        .Child()
        .read(),
      7,
    );
  });

  test('a parent that could not be lowered has compiled children', () => {
    const base = `${IMPORT} export const Base = Class({ ...{ 'virtual word'() { return 'base'; } }, say() { return this.word(); } });`;
    const members = "'private _word': 'child', 'override word'() { return this._word + this.__super(); }";
    assert.is(
      load(bundle({ 'base.js': base, 'child.js': child(members) }))
        .Child()
        .say(),
      'childbase',
    );
  });

  test('an undeclared name is refused when the class is defined, and works with the full runtime', () => {
    const source = child('keep() { this.cache = 1; return this.cache; }');
    assert.match(
      refusalOf(() => load(bundle({ 'base.js': BASE, 'child.js': source }))),
      'this.cache in Child',
    );
    assert.is(
      load(bundle({ 'base.js': BASE, 'full-child.js': source }))
        .Child()
        .keep(),
      1,
    );
  });

  test('uncompiled code, a plain base from another file and an unrelated receiver are refused', () => {
    const { Base } = load(bundle({ 'base.js': BASE }));
    refusalOf(() => Base.extend({ more: 1 }));
    refusalOf(() => Base.prototype.next.call({}));
    refusalOf(() => load(bundle({ 'base.js': 'export class Base {}', 'child.js': child('') })));
  });

  test('a re-export stays the whole language', () => {
    const { Class } = load(bundle({ 'index.js': "export { Class } from 'classwright';" }));
    assert.is(
      Class({
        _hidden: 1,
        read() {
          return this._hidden;
        },
      })().read(),
      1,
    );
  });

  test('CommonJS takes the kernel alone where it can', () => {
    const entryOf = (source) => /require\(.classwright(.*?).\)/.exec(compile(source, { runtime: 'minimal' }).code)[1];
    assert.is(entryOf("const { Class, FinalClass } = require('classwright');"), '/helpers/minimal');
    assert.is(entryOf("const Class = require('classwright').Class;"), '/helpers/minimal');
    assert.is(entryOf("const { Class, Trait } = require('classwright');"), '/helpers/language');
    assert.is(entryOf("module.exports = require('classwright');"), '');
  });

  test.run();
}
