// Compares one generated program with the plugin off and on.
import type { Engine } from '../../src/engines/engine';
import { nodeRealm } from '../../src/engines/realms';
import { type Lane, laneName } from '../../src/lanes/lane';
import { memoize } from '../../src/memoize';
import { messageOf } from '../../src/usage-error';
import { execute } from './execute';
import type { Lowering } from './generate/parents';
import type { Program } from './generate/program';
import { parse, readFacts } from './judge/facts';
import { type Finding, judge, withLostRepairs } from './judge/judge';
import { compile, type Product } from './lanes';
import type { Observation } from './observe/observation';

export interface Comparison {
  lanes: Lane[];
  product: Product;
  /** Another build, whose sound repairs the product must make too. */
  against?: Product;
  /** Fresh realms of this process, unless given. */
  engine?: Engine;
  /** Stands in for the compilers, to test that a faulty plugin is caught. */
  compileWith?: typeof compile;
}

const typescript = memoize(() => require('typescript') as typeof import('typescript'));

async function lowerParent(source: string, lowering?: Lowering): Promise<string> {
  if (!lowering) return source;
  if (lowering !== 'typescript')
    return compile(source, 'parent.js', { compiler: lowering, target: 'es5', minified: false });
  const { transpile, ScriptTarget } = typescript();
  return transpile(source, { target: ScriptTarget.ES5 });
}

/** Findings by lane. A lane is left out if the program does not load there even without the plugin. */
export async function compare(program: Program, comparison: Comparison): Promise<Map<string, Finding[]>> {
  const { lanes, product, against, engine = nodeRealm, compileWith = compile } = comparison;
  // For an engine without classes every parent is lowered, and Node shows what the source does as written.
  const hasClasses = engine.targets.includes('modern');
  const parents = await Promise.all(
    program.parents.map(async ({ name, source, lowering }) => ({
      name,
      code: await lowerParent(source, lowering ?? (hasClasses ? undefined : 'babel')),
    })),
  );
  const run = (code: string, { folder }: Product, on = engine) =>
    execute({ setting: program.setting, parents, code, product: folder }, on);
  const build = (lane: Lane, plugin?: Product): Promise<Observation> =>
    compileWith(program.source, 'under-test.js', lane, plugin).then(
      (code) => run(code, plugin ?? product),
      (error) => ({ failure: `the build failed: ${messageOf(error)}` }),
    );

  const findings = new Map<string, Finding[]>();
  const native = await run(program.source, product, hasClasses ? engine : nodeRealm);
  if ('failure' in native) return findings;
  const facts = readFacts(parse(program.source));
  for (const lane of lanes) {
    const off = await build(lane);
    if ('failure' in off) continue;
    const findingsOf = async (plugin: Product) => judge({ native, off, on: await build(lane, plugin) }, facts);
    findings.set(laneName(lane), withLostRepairs(await findingsOf(product), against ? await findingsOf(against) : []));
  }
  return findings;
}
