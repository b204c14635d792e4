// Compares one generated program with the plugin off and on.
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
  const { lanes, product, against, compileWith = compile } = comparison;
  const parents = await Promise.all(
    program.parents.map(async ({ name, source, lowering }) => ({ name, code: await lowerParent(source, lowering) })),
  );
  const run = (code: string, { folder }: Product) =>
    execute({ setting: program.setting, parents, code, product: folder });
  const build = (lane: Lane, plugin?: Product): Promise<Observation> =>
    compileWith(program.source, 'under-test.js', lane, plugin).then(
      (code) => run(code, plugin ?? product),
      (error) => ({ failure: `the build failed: ${messageOf(error)}` }),
    );

  const findings = new Map<string, Finding[]>();
  const native = run(program.source, product);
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
