import type { Engine } from '../engines/engine';
import { babelCompiler } from '../lanes/compilers/babel';
import type { Compile } from '../lanes/compilers/compiler';
import { swcCompiler } from '../lanes/compilers/swc';
import type { Lane, Target } from '../lanes/lane';
import { Toolchain } from '../lanes/toolchain';
import { packageRoot } from '../paths';

export const toolchain: Toolchain = new Toolchain([packageRoot]);

const babel = babelCompiler(toolchain, false);

const swc = swcCompiler(toolchain);

function minimal(compile: Compile): Compile {
  return (source, options) => compile(source, { ...options, plugin: { runtime: 'minimal', ...options.plugin } });
}

export const compilers = {
  raw: babel,
  babel,
  'babel-loose': babelCompiler(toolchain, true),
  'babel-minimal': minimal(babel),
  swc,
  'swc-minimal': minimal(swc),
  'swc-1.15': swcCompiler(toolchain, 'swc-core-1.15'),
} satisfies Record<string, Compile>;

export type CompilerName = keyof typeof compilers;

export interface SuiteLane extends Lane {
  compiler: CompilerName;
  target: Target;
  engine: string;
  /** The latest syntax that the engine reads. */
  syntax: Target;
}

export function isMinimal(compiler: CompilerName): boolean {
  return compiler.endsWith('-minimal');
}

export function suiteLanes(engines: Engine[]): SuiteLane[] {
  return (Object.keys(compilers) as CompilerName[]).flatMap((compiler) =>
    // The option changes only what is imported, so minifying would show nothing new.
    (isMinimal(compiler) ? [false] : [false, true]).flatMap((minified) =>
      engines.flatMap(({ name, targets }) =>
        targets.map((target) => ({ compiler, target, minified, engine: name, syntax: targets[targets.length - 1] })),
      ),
    ),
  );
}
