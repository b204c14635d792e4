// Runs one build of a generated program in a fresh realm of any engine.
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import { type BuildOptions, buildSync } from 'esbuild';
import type { Engine } from '../../src/engines/engine';
import { nodeRealm } from '../../src/engines/realms';
import { literal, realmScript, type Script, script } from '../../src/lanes/script';
import { memoize } from '../../src/memoize';
import { prelude } from './generate/prelude';
import { resolveIn } from './lanes';
import type { Observation } from './observe/observation';

export interface Build {
  setting: string;
  parents: { name: string; code: string }[];
  code: string;
  /** The folder that `classwright` stands for. */
  product: string;
}

const TIME_LIMIT_MS = 30_000;

function bundle(options: BuildOptions): string {
  return buildSync({ ...options, bundle: true, write: false, tsconfigRaw: {} }).outputFiles[0].text;
}

/** Hermes has no classes or block scope. The rest stays, since a lowered spread would add frames to every stack. */
function withoutClasses(code: string): string {
  const env = { targets: { chrome: '100' }, include: ['transform-classes', 'transform-block-scoping'], modules: false };
  const presets = [[require.resolve('@babel/preset-env'), env]];
  return transformSync(code, { babelrc: false, configFile: false, browserslistConfigFile: false, presets })?.code ?? '';
}

const harness = memoize((hasClasses: boolean): Script => {
  const code = bundle({ entryPoints: [join(__dirname, 'observe', 'in-realm.ts')], target: 'es2020' }) + prelude;
  return script('harness.js', hasClasses ? code : withoutClasses(code));
});

/** Defines `__require` for these entries of the product, and loads none until it is asked for. */
const helpers = memoize((folder: string, specifiers: string[]): Script => {
  const cases = specifiers.map((id) => `case ${literal(id)}: return require(${literal(resolveIn({ folder }, id))});`);
  const contents = `globalThis.__require = function (id) { switch (id) { ${cases.join('\n')} } };`;
  return script('helpers.js', bundle({ stdin: { contents, resolveDir: folder }, target: 'es5' }));
});

export async function execute(build: Build, engine: Engine = nodeRealm): Promise<Observation> {
  const specifiers = [...new Set(build.code.match(/(?<=require\(["'])classwright[^"']*/g))].sort();
  const parents = build.parents.map(({ name, code }) => `['${name}', function () {${code}\nreturn ${name}; }]`);
  const file = `function (exports) { (function (require) {${build.code}\n})(__require); }`;
  const program = [
    realmScript('host'),
    harness(engine.targets.includes('modern')),
    helpers(build.product, specifiers),
    script('under-test.js', `${build.setting}\n__observe([${parents.join(',\n')}], ${file});`),
  ];
  const hadSourceMaps = process.sourceMapsEnabled;
  // Mapping the positions in each stack would take most of the time.
  process.setSourceMapsEnabled(false);
  const [outcome] = await engine
    .run<Observation>([program], TIME_LIMIT_MS)
    .finally(() => process.setSourceMapsEnabled(hadSourceMaps));
  return 'crash' in outcome ? { failure: outcome.crash } : outcome.result;
}
