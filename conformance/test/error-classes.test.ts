// The repair of class syntax, where a fixture cannot show it: layout that a formatter would change, depth, and parity.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { failureOf, plugins, run } from './plugins';

const callsOf = (code) => code.match(/(?<=\b_error)(Base|Class|Created|Field)(?=\d*\()/g)?.sort() ?? [];

for (const [name, compile] of Object.entries(plugins)) {
  const test = suite(`${name} plugin, error classes`);

  test('finds the comment wherever it stands on the line', () => {
    const marked = '/** @error */ class A extends B {}';
    for (const source of [marked, `f(); ${marked}`, `{ ${marked} }`, `function f() { ${marked} }`, `x = ${marked}`])
      assert.ok(callsOf(compile(source).code).includes('Base'), source);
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
        assert.ok(callsOf(compile(source + sum(1200)).code).includes('Base'));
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
