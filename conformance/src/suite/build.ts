import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { isTypeScript } from '../lanes/compilers/compiler';
import type { Target } from '../lanes/lane';
import { link } from '../lanes/link';
import { minifier } from '../lanes/minify';
import { type BuiltModule, gatherModules, type RequestKind } from '../lanes/program';
import { resolveFile } from '../lanes/resolve';
import { literal, type Program, realmScript, script, scriptFromFile } from '../lanes/script';
import { memoize } from '../memoize';
import { packageRoot } from '../paths';
import { type Companion, type Fixture, readCompanion } from './fixture';
import { type CompilerName, compilers, type SuiteLane, toolchain } from './lanes';
import { countLowered, hasClassSyntax, syntaxProblem } from './syntax';

/** The lane cannot run this fixture, through no fault of either. */
export class Unsuited extends Error {}

export interface Build {
  program: Program;
  needsNode: boolean;
}

const runtimeFolder = join(packageRoot, 'runtime') + sep;
/** Marks the ids of the runtime's second copy. */
const secondCopy = 'second:';
const minify = minifier(toolchain);
const linkOnce = memoize(link);

async function toModule(path: string, code: string, target: Target, minified: boolean): Promise<BuiltModule> {
  const linked = linkOnce(code);
  const finalCode = minified ? await minify(linked.code, target) : linked.code;
  const problem = target === 'es3' && syntaxProblem(finalCode, target);
  if (problem) throw new Error(`the output for ${path} is not ES3: ${problem}`);
  return { ...linked, script: script(path, finalCode) };
}

const runtimeModule = memoize((path: string, target: Target, minified: boolean) =>
  toModule(path, readFileSync(path, 'utf8'), target, minified),
);

function replacedModules(file: Fixture | Companion): string[] {
  return Array.isArray(file.options?.replaces) ? file.options.replaces : [];
}

/** Builds one fixture for any lane, and shares the work between lanes as far as their input or output is the same. */
export class FixtureBuilder {
  private readonly loweredCounts = new Map<string, { compiler: string; count: number }>();
  private readonly toModule = memoize(toModule);

  constructor(private readonly fixture: Fixture) {}

  async build(lane: SuiteLane): Promise<Build> {
    let needsNode = false;
    let needsShims = false;
    const modules = await gatherModules([this.fixture.path], {
      resolve: (specifier, kind, importer) => this.resolve(specifier, kind, importer, lane),
      build: (id) => {
        const path = id.replace(secondCopy, '');
        if (path.startsWith(runtimeFolder)) return runtimeModule(path, lane.target, lane.minified);
        needsNode ||= isBuiltin(id);
        if (isBuiltin(id)) return undefined;
        needsShims ||= lane.target === 'es3' && hasClassSyntax(this.fileAt(path).text);
        return this.buildFile(this.fileAt(path), lane);
      },
    });
    const shims = needsShims
      ? ['es5-shim', 'es5-shim/es5-sham'].map((name) => scriptFromFile(require.resolve(name)))
      : [];
    const facts = { compiled: lane.compiler !== 'raw', target: lane.target, minified: lane.minified };
    const start = script('start.js', `var lane = ${literal(facts)}; __runFixture();`);
    return { program: [...['host', 'modules', 'assert'].map(realmScript), ...shims, ...modules, start], needsNode };
  }

  private fileAt(path: string): Companion {
    return path === this.fixture.path ? this.fixture : readCompanion(path);
  }

  private resolve(specifier: string, kind: RequestKind, importer: string, lane: SuiteLane): string | undefined {
    if (isBuiltin(specifier)) return specifier;
    const path = importer.replace(secondCopy, '');
    if (path.startsWith(runtimeFolder)) {
      const found = resolveFile(specifier, kind, specifier.startsWith('.') ? dirname(path) : packageRoot);
      return found && (path === importer ? found : secondCopy + found);
    }
    if (specifier.startsWith('.')) return resolveFile(specifier, kind, dirname(path));

    // With a plugin, a module in `replaces` stays unresolved: the plugin must have redirected it.
    const file = this.fileAt(path);
    const hasPlugin = !['raw', 'none'].includes(file.compile ?? lane.compiler);
    const name = !hasPlugin && replacedModules(file).includes(specifier) ? 'classwright' : specifier;
    const found = /^classwright($|\/)/.test(name) ? resolveFile(name, kind, packageRoot) : undefined;
    return found && (file.runtime === 'second' ? secondCopy + found : found);
  }

  private async buildFile(file: Companion, lane: SuiteLane): Promise<BuiltModule> {
    if (file.compile === 'none') {
      const module = await this.toModule(file.path, file.text, 'modern', false);
      if (syntaxProblem(module.script.code, lane.syntax)) throw new Unsuited(`needs syntax later than ${lane.syntax}`);
      return module;
    }
    const output = await this.compile(file.path, file.compile ?? lane.compiler, lane.target);
    return this.toModule(file.path, output, lane.target, lane.minified);
  }

  readonly compile: (path: string, compiler: CompilerName, target: Target) => Promise<string> = memoize(
    async (path: string, compiler: CompilerName, target: Target) => {
      const file = this.fileAt(path);
      if (compiler === 'raw') {
        return target === 'modern' && !isTypeScript(path) ? file.text : compilers.raw(file, { target });
      }
      // Loose mode is a setting of preset-env, which modern output does without.
      if (compiler === 'babel-loose' && target === 'modern') return this.compile(path, 'babel', target);

      const mustLower = !file.notLowered && !this.fixture.rejects;
      const plugin = {
        ...(mustLower && { uncompiled: 'error' }),
        ...(target === 'es3' && { es3: true }),
        ...file.options,
      };
      const output = await compilers[compiler](file, { target, plugin });
      this.checkLowering(file, compiler, countLowered(output), mustLower);
      return output;
    },
  );

  private checkLowering(file: Companion, compiler: string, count: number, mustLower: boolean): void {
    const importsLanguage = ['classwright', ...replacedModules(file)].some((name) => file.text.includes(`'${name}'`));
    if (file.lowered !== undefined && count !== file.lowered) {
      throw new Error(`expected ${file.lowered} lowered definitions in ${file.path}, got ${count}`);
    }
    if (file.lowered === undefined && mustLower && importsLanguage && count === 0) {
      throw new Error(`no definition was lowered in ${file.path}; if that is right, give the reason as notLowered`);
    }
    const first = this.loweredCounts.get(file.path) ?? { compiler, count };
    this.loweredCounts.set(file.path, first);
    if (first.count !== count) {
      throw new Error(
        `${compiler} lowered ${count} definitions in ${file.path}, but ${first.compiler} lowered ${first.count}`,
      );
    }
  }
}
