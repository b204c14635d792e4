// The repair of class syntax, where a fixture cannot show it: layout that a formatter would change, depth, and parity.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync as esbuild } from 'esbuild';
import { globSync } from 'tinyglobby';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { failureOf, plugins, run } from './plugins';

const callsOf = (code) =>
  code.match(/(?<=\b_)(error|foreign)(Repair|Field|HasInstance)(?=(V2)?\d*\()|(?<=\b_repair\d*\.)\w+/g)?.sort() ?? [];
const isRepaired = (code) => callsOf(code).includes('finish');

for (const [name, compile] of Object.entries(plugins)) {
  const test = suite(`${name} plugin, error classes`);

  test('finds the comment wherever it stands on the line', () => {
    const marked = '/** @error */ class A extends B {}';
    for (const source of [marked, `f(); ${marked}`, `{ ${marked} }`, `function f() { ${marked} }`, `x = ${marked}`])
      assert.ok(isRepaired(compile(source).code), source);
    assert.equal(
      callsOf(compile('/** @error */ f(); class A extends B {} /** @errors */ class C extends B {}').code),
      [],
    );
  });

  test('repairs TypeScript, before or after its types are stripped', () => {
    const source = `abstract class Base extends Error { message: string; abstract code: number;
        constructor(text: string); constructor(text: string, public level?: number) { super(text); } }
      export class Gone extends Base { code = 410; }`;
    for (const pluginFirst of [false, true]) {
      const error = new (run(compile(source, {}, { filename: 'input.ts', pluginFirst }).code).Gone)('gone', 2);
      assert.equal([String(error), error.level, error.code], ['Gone: gone', 2, 410]);
    }
  });

  test('imports only for a module, outside functions, and unless the helpers are inline', () => {
    const imports = (source, options = {}, filename = 'input.js') =>
      compile(source, options, { filename }).code.match(/(from |require\().classwright[\w/-]*/g) ?? [];
    const gone = 'class Gone extends Error {}';
    assert.equal(imports(`export ${gone}`), ['from "classwright/helpers/error']);
    assert.equal(imports('exports.Gone = class extends HttpError {}'), ['require("classwright/helpers/foreign-error']);
    assert.equal(imports(`export ${gone}`, { helpers: 'inline' }), []);
    assert.equal(imports(`export function make() { ${gone} }`), []);
    assert.equal(imports(gone), []);
    assert.equal(imports(`${gone}; if (typeof module === 'object') module.exports = Gone;`), []);
    assert.not.match(compile(`${gone}; typeof require;`, {}, { filename: 'input.mjs' }).code, 'require(');
  });

  test('makes no copy of a helper where the file declares a global that the copy uses', () => {
    const source = 'const Object = 1; export class Gone extends Error {}';
    assert.ok(isRepaired(compile(source).code));
    assert.not.ok(isRepaired(compile(source, { helpers: 'inline' }).code));
  });

  test('changes nothing in its own output, inline or minified', () => {
    const source = 'export class Gone extends Error {} export const make = (P) => class LateError extends P {};';
    for (const helpers of ['import', 'inline']) {
      const once = esbuild(compile(source, { helpers }).code, { minify: true, keepNames: true }).code;
      assert.is(compile(once, { helpers }).code.match(/\.finish\(/g).length, 2);
    }
  });

  test('lets a bundler drop an unused class, but not what its definition does', () => {
    const shaken = (source) =>
      esbuild(compile(source, { helpers: 'inline' }, { filename: 'input.ts' }).code, { treeShaking: true }).code;
    assert.is(
      shaken('abstract class Base extends Error { abstract m(): void } class Gone extends Base { static code = 410; }'),
      '',
    );
    assert.match(shaken('class Gone extends Error { static id = register(); }'), 'register()');
    assert.match(shaken('class Gone extends makeError() {}'), 'makeError()');
  });

  test('marks defineError as pure, unless it may register a dotted name', () => {
    const marks = (call) =>
      compile(`import { defineError as define } from 'classwright/errors'; export const A = ${call};`).code.match(
        /__PURE__/g,
      )?.length ?? 0;
    const calls = ["define('A', {})", "/* @__PURE__ */ define('A')", "define('shop.A')", 'define(name)', "other('A')"];
    assert.equal(calls.map(marks), [1, 1, 0, 0, 0]);
  });

  test('leaves a class that would not mean the same inside a function', () => {
    for (const source of [
      'export const Outer = class InnerError extends remember(() => InnerError) {};',
      'export class LateError extends Error { [await key]() {} }',
    ])
      assert.not.ok(isRepaired(compile(source).code), source);
  });

  if (name !== 'Babel') {
    const sum = (terms) => `total = ${Array(terms).fill('a').join(' + ')};`;

    test('makes the same calls as Babel for every fixture', () => {
      let calls = 0;
      for (const file of globSync('**/*.{js,cjs}', { cwd: join(__dirname, '../fixtures'), absolute: true })) {
        const source = readFileSync(file, 'utf8');
        if (!source.includes('extends')) continue;
        const [expected, actual] = [plugins.Babel, compile].map((each) => each(source, { invalid: 'defer' }).code);
        assert.equal(callsOf(actual), callsOf(expected), file);
        calls += callsOf(actual).length;
      }
      assert.ok(calls > 250, `only ${calls} calls were compared`);
    });

    test('refuses a file that is too deep only if it may hold an error class', () => {
      const classes = [
        'class A extends Error {}',
        '/** @error */ class A extends B {}',
        'f();\n/** @error */ class A extends B {}',
      ];
      for (const source of classes) {
        assert.ok(isRepaired(compile(source + sum(1200)).code));
        for (const terms of [2000, 5000])
          assert.match(
            failureOf(() => compile(source + sum(terms))),
            '[TOO_DEEP]',
          );
      }
      for (const source of ['throw new Error();', 'class A extends B {}'])
        assert.is(compile(source + sum(5000)).code.split('+').length, 5000);
    });
  }

  test.run();
}
