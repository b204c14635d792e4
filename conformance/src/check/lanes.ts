import type { Engine } from '../engines/engine';
import { babelCompiler, babelPackages } from '../lanes/compilers/babel';
import { type Compile, isTypeScript } from '../lanes/compilers/compiler';
import { esbuildCompiler } from '../lanes/compilers/esbuild';
import { swcCompiler } from '../lanes/compilers/swc';
import { tscCompiler, tscTargets } from '../lanes/compilers/tsc';
import { type Lane, type Target, targets } from '../lanes/lane';
import { minifierPackage } from '../lanes/minify';
import type { Project } from './project';
import { projectBabel, projectSwc } from './project-lanes';

export interface CheckLane extends Lane {
  compile: Compile;
  /** The syntax to ask for. A project's own configuration ignores it. */
  syntax: Target;
  /** The plugin of ours that this lane's compiler can load. */
  plugin?: 'classwright/babel' | 'classwright/swc';
  /** What must be installed. */
  packages: string[];
  /** Without one, it runs on this Node, in a process of its own. */
  runsOn?: Engine;
}

type Build = Omit<CheckLane, 'minified'>;

function builds(project: Project): Build[] {
  const { toolchain } = project;
  const typescript = project.files.some(isTypeScript);
  const [babel, looseBabel] = [babelCompiler(toolchain, false), babelCompiler(toolchain, true)];
  const [swc, tsc] = [swcCompiler(toolchain), tscCompiler(toolchain)];
  const [ownBabel, ownSwc] = [projectBabel(project), projectSwc(project)];

  const build = (
    compiler: string,
    syntax: Target,
    compile: Compile,
    packages: string[],
    plugin?: Build['plugin'],
  ): Build => ({
    compiler,
    target: syntax,
    syntax,
    compile,
    packages,
    plugin,
  });
  const babelBuild = (name: string, target: Target, compile: Compile): Build =>
    build(name, target, compile, babelPackages(target, typescript), 'classwright/babel');

  return [
    ...targets.map((target) => babelBuild('babel', target, babel)),
    // Loose mode is a setting of preset-env, which modern output does without.
    ...targets.map((target) => babelBuild('babel-loose', target, target === 'modern' ? babel : looseBabel)),
    ...targets.map((target) => build('swc', target, swc, ['@swc/core'], 'classwright/swc')),
    ...tscTargets(toolchain).map((target) => build('tsc', target, tsc, ['typescript'])),
    build('esbuild', 'modern', esbuildCompiler(toolchain), ['esbuild']),
    ...(ownBabel
      ? [{ ...build('project', 'modern', ownBabel, ['@babel/core'], 'classwright/babel'), target: 'babel.config' }]
      : []),
    ...(ownSwc ? [{ ...build('project', 'modern', ownSwc, ['@swc/core'], 'classwright/swc'), target: '.swcrc' }] : []),
  ];
}

/** Every lane for this project, installed or not: all builds on Node, then on each engine those that it can read. */
export function checkLanes(project: Project, engines: Engine[]): CheckLane[] {
  const minifier = minifierPackage(project.toolchain) ?? 'esbuild';
  const onNode = builds(project).flatMap((build) => [
    { ...build, minified: false },
    { ...build, minified: true, packages: [...build.packages, minifier] },
  ]);
  const onEngines = engines.flatMap((engine) =>
    onNode
      .filter(({ target }) => engine.targets.includes(target as Target))
      .map((lane) => ({
        ...lane,
        engine: engine.name,
        runsOn: engine,
        // Every compiler's helpers for `class` need ES5 built-ins.
        packages: lane.target === 'es3' ? [...lane.packages, 'es5-shim'] : lane.packages,
      })),
  );
  return [...onNode, ...onEngines];
}

/** The lanes that can show what a class is meant to do: modern and unminified. Those that load fastest come first. */
export function referenceLanes(lanes: CheckLane[]): CheckLane[] {
  const candidates = lanes.filter(({ syntax, minified, runsOn }) => syntax === 'modern' && !minified && !runsOn);
  return ['swc', 'esbuild', 'tsc', 'babel', 'project'].flatMap((name) =>
    candidates.filter(({ compiler }) => compiler === name),
  );
}
