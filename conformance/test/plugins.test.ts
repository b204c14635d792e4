// What the plugins do besides what fixtures can show: options, reports, source maps, odd files and limits.
import { SourceMap } from 'node:module';
import { transformSync as esbuild } from 'esbuild';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { countLowered, failureOf, plugins, run } from './plugins';

const counter = `import { Class } from 'classwright';
export const Counter = Class('Counter', {
  'private _count': 0,
  next() {
    return ++this._count;
  },
});
`;

const normalised = (code) => esbuild(code, { minifyWhitespace: true }).code;

for (const [name, compile] of Object.entries(plugins)) {
  const test = suite(`${name} plugin`);

  test('names an unknown option, and lists the known ones', () => {
    const message = failureOf(() => compile('', { replace: ['easejs'] }));
    assert.match(message, 'Unknown Classwright option "replace"');
    assert.match(message, 'replaces, errorClasses, invalid, uncompiled, es3, helpers, runtime');
  });

  test('names each option with a wrong value', () => {
    const wrong = {
      replaces: 'easejs',
      errorClasses: 'yes',
      invalid: 'warn',
      uncompiled: true,
      es3: 1,
      helpers: 'copy',
      runtime: 'small',
    };
    const message = failureOf(() => compile('', wrong));
    for (const [option, value] of Object.entries(wrong))
      assert.match(message, new RegExp(`"${option}" must be .*, not ${JSON.stringify(value)}`));
  });

  test("reports all of a file's problems at once, each with its frame", () => {
    const source = `import { Class, Trait } from 'classwright';\nClass('A', { 'privat a': 1, 'virtual b': 2 });\nTrait('T', { c: 3 });`;
    const message = failureOf(() => compile(source));
    assert.equal(message.match(/\[[A-Z_]+\]/g), ['[UNKNOWN_KEYWORD]', '[MISPLACED_KEYWORD]', '[TRAIT_MEMBER]']);
    assert.match(message, "did you mean 'private'?");
    assert.is(message.match(/\^{1,}/g).length, 3);
  });

  test('keeps placeholders in a name as text', () => {
    const message = failureOf(() => compile(`require('classwright').Class('{1}$&', { 'virtual {0}': 1 });`));
    assert.match(message, "Member '{0}' of {1}$& cannot be virtual");
  });

  test('defers an invalid definition to the runtime, and lowers the rest', () => {
    const { code } = compile(`${counter}export const define = () => Class({ 'privat a': 1 });`, {
      invalid: 'defer',
      uncompiled: 'error',
    });
    assert.is(countLowered(code), 1);
    assert.throws(run(code).define, (error) => error.code === 'UNKNOWN_KEYWORD');
  });

  test('says why a definition was not lowered', () => {
    const reasons = {
      'Class({ ...shared })': 'it has a spread',
      'Class({ [key]: 1 })': 'it has a computed key',
      "Class('A', definition)": 'it is not an object literal',
      "Class({ m() { eval('this'); } })": 'it calls eval',
      "Base.extend({ 'override m'() {} })": 'does not show that its base is a Classwright class',
    };
    for (const [definition, reason] of Object.entries(reasons)) {
      const source = `import { Class } from 'classwright';\nimport { Base } from './base';\n${definition};`;
      assert.match(
        failureOf(() => compile(source, { uncompiled: 'error' })),
        reason,
      );
      assert.is(normalised(compile(source).code), normalised(source));
    }
  });

  test('redirects every way of loading a replaced module', () => {
    const source = `import 'easejs'; export * from 'easejs'; export { Class } from 'easejs'; import('easejs'); require('easejs');
      (function (require) { require('easejs'); })(); log('easejs');`;
    const { code } = compile(source, { replaces: ['easejs'] });
    assert.equal([code.match(/classwright/g).length, code.match(/easejs/g).length], [5, 2]);
  });

  test('quotes reserved property names for ES3', () => {
    const { code } = compile('a.catch(b.static, { default: 1, plain: c.plain });', { es3: true });
    assert.is(code.replace(/\s/g, ''), 'a["catch"](b["static"],{"default":1,plain:c.plain});');
  });

  test('changes nothing when run on its own output', () => {
    const once = compile(`${counter}export class Gone extends Error {}`).code;
    assert.is(normalised(compile(once, { uncompiled: 'error' }).code), normalised(once));
  });

  test('gives the same result for a BOM, CRLF line ends and a shebang', () => {
    const expected = normalised(compile(counter).code);
    assert.is(normalised(compile(`\ufeff${counter}`).code), expected);
    assert.is(normalised(compile(counter.replaceAll('\n', '\r\n')).code), expected);
    assert.is(normalised(compile(`#!/usr/bin/env node\n${counter}`).code), `#!/usr/bin/env node\n${expected}`);
  });

  test('keeps directives first, and uses require in CommonJS', () => {
    const { code } = compile(
      `'use strict';\nmodule.exports = require('classwright').Class({ _a: 1, m() { 'use strict'; return this._a; } });`,
    );
    assert.match(code, /^.use strict.;\s+var _compiled = require\("classwright\/helpers\/compiled"\)/);
    assert.match(code, /m\s?\(\) \{\s+.use strict.;/);
    assert.is(run(code)().m(), 1);
  });

  test('takes the kind of module from the extension, whatever the file mentions', () => {
    const source = "class Gone extends Error {}\nimport('node:os'); typeof require;";
    assert.match(compile(source, {}, { filename: 'input.cjs' }).code, /^var \w+ = require\(.classwright\/helpers/);
  });

  test('needs nothing from outside a function that requires the package for itself', () => {
    const source = `export function factory() {
      const { Class } = require('classwright');
      return () => Class({ _a: 1, m() { return this._a; } });
    }`;
    const text = String(run(compile(source, { uncompiled: 'error' }).code).factory);
    assert.match(text, 'classwright/helpers');
    assert.is(run(`module.exports = ${text}`)()()().m(), 1);
  });

  test('lowers TypeScript, before or after its types are stripped', () => {
    const source = `import { Class } from 'classwright';
      export const Box = Class('Box', { _items: [] as number[], add(this: any, item: number) {
        const self = this as any; (self!._items as number[]).push(item); return this satisfies object; }, size() { return (<any>this)._items.length; } } as const);`;
    for (const pluginFirst of [false, true]) {
      const { code } = compile(source, { uncompiled: 'error' }, { filename: 'input.ts', pluginFirst });
      assert.is(countLowered(code), 1);
      assert.is(run(code).Box().add(1).add(2).size(), 2);
    }
  });

  test("maps a rewritten line to the user's", () => {
    const { code, map } = compile(counter);
    const lines = code.split('\n');
    const line = lines.findIndex((text) => text.includes('++'));
    const origin = new SourceMap(JSON.parse(map)).findEntry(line, lines[line].indexOf('_this'));
    assert.equal([origin.originalLine, origin.originalColumn], [4, counter.split('\n')[4].indexOf('this')]);
  });

  test('leaves definitions past 16 levels of nesting to the runtime', () => {
    const source = `const { Class } = require('classwright');\nmodule.exports = ${'Class({ m() { return '.repeat(18)}7${'; } })'.repeat(18)};`;
    const { code } = compile(source);
    assert.is(countLowered(code), 16);
    let value = run(code);
    while (typeof value === 'function') value = value().m();
    assert.is(value, 7);
    assert.match(
      failureOf(() => compile(source, { uncompiled: 'error' })),
      'nested in 16 other definitions',
    );
  });

  if (name !== 'Babel') {
    const sum = (terms) => Array(terms).fill('this._a').join(' + ');
    const withMethod = (body) =>
      `module.exports = require('classwright').Class({ _a: 1, same() { return this; }, m() { return ${body}; } });`;

    test('lowers expressions up to the stated depth', () => {
      assert.is(run(compile(withMethod(sum(1200))).code)().m(), 1200);
      assert.is(countLowered(compile(withMethod(`this${'.same()'.repeat(500)}`)).code), 1);
    });

    test('refuses a deeper one clearly, unless the file holds nothing to lower', () => {
      assert.match(
        failureOf(() => compile(withMethod(sum(5000)))),
        /nests too deeply.*\[TOO_DEEP\]/s,
      );
      assert.is(compile(`function f() { return ${sum(5000)}; }`).code.match(/this\._a/g).length, 5000);
    });
  }

  test.run();
}
