// Every `js` block of the docs runs as an ES module, in a folder of its own, and every block that names a file equals
// that file. The `ts` blocks that import the package are compiled with the type cases.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import * as acorn from 'acorn';
import { simple } from 'acorn-walk';
import MagicString from 'magic-string';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { packageRoot } from '../src/paths';
import { docBlocks, docPages } from './doc-blocks';
import { plugins } from './plugins';
import { scratchFolder } from './scratch';

const test = suite('docs');

/** Turns each `expression; // => value` into an assertion, and fails if one of them is never reached. */
function withAssertions(code) {
  const comments = [];
  const program = acorn.parse(code, { ecmaVersion: 'latest', sourceType: 'module', onComment: comments });
  const claims = comments.filter(({ value }) => value.startsWith(' =>'));
  const output = new MagicString(code);
  simple(program, {
    ExpressionStatement({ expression, end }) {
      const index = claims.findIndex(({ start }) => start >= end && code.slice(end, start).trim() === '');
      if (index < 0) return;
      output.prependRight(expression.start, `__reached.add(${index}), __assert.deepStrictEqual((`);
      output.appendLeft(expression.end, `), (${claims[index].value.slice(' =>'.length)}\n))`);
    },
  });
  const header = "import __assert from 'node:assert'; const __reached = new Set();";
  const footer = `process.on('exit', () => __assert.equal(__reached.size, ${claims.length}, 'a "// =>" was not checked'));`;
  return `${header}${output}\n${footer}`;
}

async function runExample(code, compile = (source) => ({ code: source })) {
  const folder = scratchFolder({ 'examples/example.mjs': compile(withAssertions(code)).code });
  mkdirSync(join(folder, 'examples', 'node_modules'));
  symlinkSync(packageRoot, join(folder, 'examples', 'node_modules', 'classwright'), 'junction');
  symlinkSync(join(packageRoot, 'node_modules'), join(folder, 'node_modules'), 'junction');
  await promisify(execFile)(process.execPath, [join(folder, 'examples', 'example.mjs')], {
    cwd: folder,
    timeout: 60_000,
  });
}

test('a wrong or unreached claim fails its example', async () => {
  const outcomeOf = (code) =>
    runExample(code).then(
      () => 'ran',
      () => 'failed',
    );
  assert.is(await outcomeOf('[1].concat(2); // => [1, 2]'), 'ran');
  assert.is(await outcomeOf('[1].concat(2); // => [1, 3]'), 'failed');
  assert.is(await outcomeOf('await Promise.resolve(1); // => 1'), 'ran');
  assert.is(await outcomeOf('await Promise.resolve(1); // => 2'), 'failed');
  assert.is(await outcomeOf('const sum = 1 + 1; // => 2'), 'failed');
});

for (const { page, language, file, isCompiled, code, line } of docBlocks()) {
  if (file) {
    test(`${page}:${line} equals ${file}`, () => assert.fixture(code, readFileSync(join(packageRoot, file), 'utf8')));
  } else if (isCompiled) {
    for (const [name, compile] of Object.entries(plugins)) {
      test(`${page}:${line} runs through ${name}`, () => runExample(code, compile));
    }
  } else if (language === 'js') {
    test(`${page}:${line} runs`, () => runExample(code));
  }
}

function hasHeading(page, anchor) {
  const headings = readFileSync(page, 'utf8').match(/(?<=^#+ ).*/gm) ?? [];
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  return headings.map(anchorOf).includes(anchor);
}

for (const page of docPages()) {
  test(`the links of ${page} lead somewhere`, () => {
    const path = join(packageRoot, page);
    const prose = readFileSync(path, 'utf8').replace(/(`+)[\s\S]*?\1/g, '');
    const broken = [...prose.matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return !existsSync(target) || (anchor && !hasHeading(target, anchor));
    });
    assert.equal(
      broken.map(([link]) => link),
      [],
    );
  });
}

test.run();
