// With each compiler alone: our classes are compiled, and the rest reaches the bundler as it was.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import { transformSync as esbuild } from 'esbuild';
import { analyze } from 'eslint-scope';
import { globSync } from 'tinyglobby';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { plugins } from '../../conformance/test/plugins';
import { APP, compilers, failureOf, IMPORT, Project, REQUIRE, WORKS } from './project';

const test = suite('bundlers: syntax');

const tsconfig = (compilerOptions) => JSON.stringify({ compilerOptions });

/** Each is added to the application, and prints a second line. */
const CASES = {
  'types, enums and namespaces': {
    'app.ts': `${IMPORT} import type { Gone } from './gone'; import { Elided } from './gone'; ${APP}
      const enum Level { High = 2 } namespace Units { export const size = <number>3; }
      let later!: (this: Elided, ...rest: number[]) => void; const { ...copy } = { ...[...'a'] };
      abstract class Coded<T> extends Error { declare cause: Elided; constructor(readonly code: T) { super(); } }
      class Late extends Coded<number> {}
      console.log(Level.High, Units.size, new Late(4).code, new Late(4).name);`,
    prints: '2 3 4 Late',
  },
  "fields, by the project's tsconfig": {
    'tsconfig.json': tsconfig({ useDefineForClassFields: false }),
    'app.ts': `${IMPORT} ${APP}
      class Parent { set size(value: number) { console.log('set', value); } }
      class Other extends Parent { size = 1; } new Other();`,
    prints: 'set 1',
  },
  "JSX, by the project's tsconfig": {
    'tsconfig.json': tsconfig({ jsxFactory: 'h' }),
    'h.ts': 'export const h = (tag, props, text) => tag + props.id + text;',
    'app.tsx': `${IMPORT} import { h } from './h'; ${APP}
      const View = Class('View', { 'private _id': 7, draw() { return <b id={this._id}>&lt;</b>; } });
      console.log(View().draw());`,
    prints: 'b7<',
  },
  'JSX in a .js file, by a comment': {
    'app.js': `/** @jsx h */ ${IMPORT} ${APP} const h = (tag) => tag; console.log(<i />);`,
    settings: { loader: { '.js': 'jsx' } },
    prints: 'i',
  },
  'experimental decorators': {
    'tsconfig.json': tsconfig({ experimentalDecorators: true }),
    'app.ts': `${IMPORT} ${APP} const seen = []; const note = (...args) => void seen.push(args.length);
      @note export class Denied extends Error { constructor(@note user: string) { super(user); } }
      console.log(seen.join(), String(new Denied('ann')));`,
    prints: '3,1 Denied: ann',
  },
  'standard decorators': {
    'app.js': `${IMPORT} ${APP} const seen = []; const note = (_, { kind }) => void seen.push(kind);
      export @note class Denied extends Error { @note accessor user; }
      console.log(seen.join(), String(new Denied('ann')));`,
    settings: { target: 'es2022' },
    prints: 'accessor,class Denied: ann',
  },
  'sloppy CommonJS': {
    'app.js': `${REQUIRE} ${APP} with ({ mode: 0755 }) console.log(mode); return;`,
    prints: '493',
  },
  'a .cts file': {
    'app.cts': `import classwright = require('classwright'); const { Class } = classwright; ${APP} console.log(1); export = 1;`,
    prints: '1',
  },
  'a byte-order mark and CRLF': {
    'app.js': `\ufeff${IMPORT} ${APP} console.log(escape(\`é\n😀\`));`.replaceAll('\n', '\r\n'),
    prints: '%E9%0A%uD83D%uDE00',
  },
  'a hashbang and a comment in Latin-1': {
    'app.mjs': Buffer.from(`#!/usr/bin/env node\n// café\n${IMPORT} ${APP} console.log(1);`, 'latin1'),
    prints: '1',
  },
  "names like the plugin's own": {
    'app.js': `${IMPORT} const _errorBase = 1, _errorClass = 2, _errorCreated = 3, _compiled = 4, _this = 5; ${APP}
      console.log(_errorBase + _errorClass + _errorCreated + _compiled + Class({ get() { this.get; return _this; } })().get());`,
    prints: '15',
  },
};

for (const [compiler, packages] of Object.entries(compilers)) {
  const project = new Project(packages);

  for (const [index, [name, { prints, settings, ...files }]] of Object.entries(CASES).entries()) {
    test(`${compiler}: ${name}`, async () => {
      const placed = Object.entries(files).map(([file, content]) => [`${index}/${file}`, content]);
      const { warnings } = await project.write(Object.fromEntries(placed)).bundle(placed.at(-1)[0], {}, settings);
      assert.equal(warnings, []);
      assert.is(await project.printedBy('out.cjs'), `${WORKS}\n${prints}`);
    });
  }

  test(`${compiler}: comments that bundlers read are kept`, async () => {
    const comments = ['/*! licence */', '/* @__PURE__ */', '/* webpackChunkName: "late" */'];
    const source = `${comments[0]} 'use client'; ${IMPORT} ${APP} ${comments[1]} f(); import(${comments[2]} './late');`;
    const { code } = await project.transform(project.path('app.js'), source);
    for (const comment of comments) assert.ok(code.includes(comment), comment);
    assert.match(code, /^\/\*! licence \*\/\s*'use client'/);
  });

  test(`${compiler}: the project's own configuration is not read`, async () => {
    project.write({ '.swcrc': '{', '.babelrc': '{', 'babel.config.json': '{', 'app.js': `${IMPORT} ${APP}` });
    await project.bundle('app.js');
    assert.is(await project.printedBy('out.cjs'), WORKS);
  });

  test(`${compiler}: a file that only looks as if it had work is not printed again`, async () => {
    const source = 'class Boundary extends Component { onError() {} }';
    assert.equal(await project.transform(project.path('app.js'), source), { warnings: [] });
  });

  test(`${compiler}: a stack points into the source, through an earlier map too`, async () => {
    const source = `${IMPORT}\ntype Unused = 1;\n\nconst Bank = Class('Bank', {\n  pay() {\n    throw new Error('no');\n  },\n});\nBank().pay();`;
    const built = esbuild(source, { loader: 'ts', sourcefile: 'bank.ts', sourcemap: 'inline', minifyWhitespace: true });
    project.write({ 'a #1/bank.ts': source, 'a #1/built.js': built.code });
    for (const entry of ['a #1/bank.ts', 'a #1/built.js']) {
      await project.bundle(entry, {}, { sourcemap: true, minify: true });
      assert.match((await project.node(['--enable-source-maps', 'out.cjs'])).stderr, /at .*a #1\/bank\.ts:6:11/);
    }
  });

  test(`${compiler}: an invalid definition fails the build, with its place`, async () => {
    project.write({ 'bad.ts': `${IMPORT}\ntype Unused = 1;\nClass('Bad', { 'public private x': 1 });` });
    assert.match(await failureOf(project.bundle('bad.ts')), /bad\.ts[\s\S]*3 \| Class\('Bad'/);
  });

  test(`${compiler}: a file that does not parse is left to the bundler, with a warning`, async () => {
    const [id, source] = [project.path('odd.js'), `${IMPORT} let = = 1;`];
    const { code, warnings } = await project.transform(id, source);
    assert.is(code, undefined);
    assert.match(warnings.join(), /left .*odd\.js uncompiled, because \w+ cannot parse it/);
    assert.match(await failureOf(project.transform(id, source, { uncompiled: 'error' })), 'cannot parse it');
  });
}

test('Babel reads Flow', async () => {
  const source = '// @flow\nexport class Gone extends Error { code: ?number = 1; }';
  const { code } = await new Project(compilers.Babel).transform('/app.js', source);
  assert.match(code, 'code: ?number');
});

test('what SWC would misprint goes to Babel, or is left alone with a warning', async () => {
  const source = 'export class Gone extends Error { @logged #retry() {} }';
  const alone = await new Project(compilers['SWC 1.15']).transform('/app.ts', source);
  assert.is(alone.code, undefined);
  assert.match(alone.warnings.join(), 'Install @babel/core');
  const { code } = await new Project({ ...compilers['SWC 1.15'], ...compilers.Babel }).transform('/app.ts', source);
  assert.match(code, /@logged\s+#retry/);
});

/** The tree, with each variable known by its scope alone, so that a missing parenthesis or a captured name shows. */
function canonical(code) {
  const tree = parse(code, { ecmaVersion: 'latest', sourceType: 'module', ranges: true });
  const { scopes } = analyze(tree, { ecmaVersion: 2022, sourceType: 'module' });
  const labels = new Map();
  for (const [index, { identifiers, references }] of scopes.flatMap((scope) => scope.variables).entries())
    for (const node of [...identifiers, ...references.map((use) => use.identifier)]) labels.set(node, index);
  const isSpelling = (key) => ['start', 'end', 'range', 'raw', 'shorthand'].includes(key);
  const isPublicName = (key) => ['key', 'imported', 'exported'].includes(key);
  return JSON.stringify(tree, (key, value) => {
    if (isSpelling(key)) return undefined;
    if (typeof value === 'bigint') return `${value}n`;
    return isPublicName(key) && value?.name ? value.name : (labels.get(value) ?? value);
  });
}

test("without SWC's own passes, every fixture compiles to the same code as with them", async () => {
  const project = new Project(compilers['SWC 1.16']);
  const options = { invalid: 'defer', replaces: ['easejs'] };
  let compared = 0;
  for (const file of globSync('**/*.js', { cwd: join(__dirname, '../../conformance/fixtures'), absolute: true })) {
    const source = readFileSync(file, 'utf8');
    const { code = source, warnings } = await project.transform(project.path('input.js'), source, options);
    assert.equal(warnings, [], file);
    assert.ok(canonical(code) === canonical(plugins.SWC(source, options).code), file);
    if (code !== source) compared++;
  }
  assert.ok(compared > 300, `only ${compared} fixtures were compiled`);
});

test.run();
