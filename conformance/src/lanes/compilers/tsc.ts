import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type * as TypeScript from 'typescript';
import { memoize } from '../../memoize';
import type { Target } from '../lane';
import type { Toolchain } from '../toolchain';
import { type Compile, type CompileOptions, hasJsx, inTurn, isTypeScript, type Source } from './compiler';

const isNative = (toolchain: Toolchain): boolean =>
  toolchain.find('typescript') !== undefined && toolchain.major('typescript') >= 7;

/** TypeScript 5.5 dropped ES3, and 7 dropped ES5. */
export function tscTargets(toolchain: Toolchain): Target[] {
  return isNative(toolchain) ? ['modern'] : ['es5', 'modern'];
}

function compilerOptions({ target, settings }: CompileOptions): object {
  return {
    ...settings,
    target: target === 'modern' ? 'es2022' : target,
    module: 'preserve',
    jsx: settings?.jsx ?? 'react',
    allowJs: true,
  };
}

/** Only the language counts: tsc would turn the imports of a `.cts` or `.mts` file into those of its own format. */
function plainExtension(path: string): string {
  return `${isTypeScript(path) ? '.ts' : '.js'}${hasJsx(path) ? 'x' : ''}`;
}

function throughApi(toolchain: Toolchain): Compile {
  const load = memoize(() => toolchain.load<typeof TypeScript>('typescript'));
  const transpile: Compile = async ({ path, text }, options) => {
    const ts = await load();
    const module = ts.ModuleKind.Preserve === undefined ? 'esnext' : 'preserve';
    const isModern = options.target === 'modern';
    const lacksTarget = isModern && ts.ScriptTarget.ES2022 === undefined;
    const settings = {
      ...compilerOptions(options),
      ...(lacksTarget && { target: 'esnext' }),
      module,
      downlevelIteration: !isModern,
    };
    const { outputText, diagnostics = [] } = ts.transpileModule(text, {
      fileName: `module${plainExtension(path)}`,
      compilerOptions: ts.convertCompilerOptionsFromJson(settings, '.').options,
      reportDiagnostics: true,
    });
    // Those without a file are about options, such as the notice that ES5 is deprecated.
    const problem = diagnostics.find(({ file }) => file);
    if (!problem?.file) return outputText;
    const { line, character } = problem.file.getLineAndCharacterOfPosition(problem.start ?? 0);
    throw new Error(
      `${path}:${line + 1}:${character + 1}: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`,
    );
  };
  return (source, options) => inTurn(() => transpile(source, options));
}

/** The output for each source, or its error. */
async function runCommand(tsc: string, sources: Source[], options: CompileOptions): Promise<(string | Error)[]> {
  const folder = mkdtempSync(join(tmpdir(), 'classwright-'));
  try {
    const files = sources.map(({ path }, index) => `${index}${plainExtension(path)}`);
    for (const [index, file] of files.entries()) writeFileSync(join(folder, file), sources[index].text);
    const isolated = { noCheck: true, noResolve: true, isolatedModules: true, types: [], outDir: 'out', pretty: false };
    writeFileSync(
      join(folder, 'tsconfig.json'),
      JSON.stringify({ files, compilerOptions: { ...compilerOptions(options), ...isolated } }),
    );
    const said = await new Promise<string>((resolve) => {
      execFile(process.execPath, [tsc], { cwd: folder }, (_error, stdout, stderr) => resolve(stdout + stderr));
    });
    return files.map((file, index) => {
      const problem = said.split('\n').find((line) => line.startsWith(`${file}(`));
      if (problem) return new Error(sources[index].path + problem.slice(file.length));
      try {
        return readFileSync(join(folder, 'out', `${index}.js`), 'utf8');
      } catch {
        return new Error(`tsc wrote nothing for ${sources[index].path}: ${said}`);
      }
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** TypeScript 7 is a program, not a library. Files that are asked for together share one run of it. */
function throughCommand(toolchain: Toolchain): Compile {
  const tsc = join(toolchain.find('typescript') as string, toolchain.manifest('typescript').bin?.tsc ?? 'bin/tsc');
  const batches = new Map<string, { sources: Source[]; outputs: Promise<(string | Error)[]> }>();

  function openBatch(key: string, options: CompileOptions) {
    const sources: Source[] = [];
    const outputs = new Promise(setImmediate).then(() => {
      batches.delete(key);
      return runCommand(tsc, sources, options);
    });
    batches.set(key, { sources, outputs });
    return { sources, outputs };
  }

  return async (source, options) => {
    const key = JSON.stringify(options);
    const { sources, outputs } = batches.get(key) ?? openBatch(key, options);
    const position = sources.push(source) - 1;
    const output = (await outputs)[position];
    if (output instanceof Error) throw output;
    return output;
  };
}

export function tscCompiler(toolchain: Toolchain): Compile {
  return isNative(toolchain) ? throughCommand(toolchain) : throughApi(toolchain);
}
