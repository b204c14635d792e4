import { compileFunction } from 'node:vm';
import type { Program } from './generate/program';
import type { Implementation } from './implementations';
import { Recorder } from './recorder';

export interface Outcome {
  trace: string[];
  /** How many definitions that ran before the program's first step had been lowered. */
  lowered: number;
  /** The message, if a definition was rejected. */
  refusal?: string;
}

type Runnable = (recorder: Recorder, log: Recorder['log']) => Promise<void>;

/** Many programs go into one file, because starting a compiler costs more than compiling one of them. */
export function toFile(programs: readonly Program[]): string {
  const header = "const { Class, AbstractClass, Interface, Trait } = require('classwright');";
  return `${header}\nmodule.exports = [\n${programs.map(({ source }) => source).join(',\n')}\n];\n`;
}

function load(code: string, library: string, onLowered: () => void): Runnable[] {
  const requireFromProgram = (name: string) => {
    if (name !== 'classwright/helpers/compiled') return require(name === 'classwright' ? library : name);
    const helpers = require(name);
    const compiledV2 = (...args: unknown[]) => {
      onLowered();
      return helpers.compiledV2(...args);
    };
    return { compiledV2 };
  };
  const module = { exports: [] };
  compileFunction(code, ['require', 'module'])(requireFromProgram, module);
  return module.exports;
}

async function record(run: Runnable, countLowered: () => number): Promise<Outcome> {
  const before = countLowered();
  let lowered = 0;
  const recorder = new Recorder(() => {
    lowered = countLowered() - before;
  });
  try {
    await run(recorder, recorder.log);
  } catch (error) {
    recorder.log('refused', error);
    return { trace: recorder.trace, lowered, refusal: (error as Error).message };
  }
  recorder.finish();
  return { trace: recorder.trace, lowered };
}

/** Sloppy code that is called without a receiver writes to the global object, which the next program must not see. */
function removeGlobalsExcept(kept: Set<PropertyKey>): void {
  for (const key of [...Object.keys(globalThis), ...Object.getOwnPropertySymbols(globalThis)]) {
    if (!kept.has(key)) Reflect.deleteProperty(globalThis, key);
  }
}

/** Compiles and runs the programs. A program that fails to compile has that failure as its trace. */
export async function execute(programs: readonly Program[], implementation: Implementation): Promise<Outcome[]> {
  const { library, compile = (source) => source } = implementation;
  let loweredSoFar = 0;
  let runnables: Runnable[];
  try {
    runnables = load(compile(toFile(programs)), library, () => loweredSoFar++);
  } catch (error) {
    if (programs.length === 1) return [{ trace: [`did not compile: ${error}`], lowered: 0 }];
    const outcomes: Outcome[] = [];
    for (const program of programs) outcomes.push(...(await execute([program], implementation)));
    return outcomes;
  }

  const globals = new Set(Reflect.ownKeys(globalThis));
  const { warn } = console;
  // ease.js warns about the `abstract override` of a valid trait.
  console.warn = () => {};
  try {
    const outcomes: Outcome[] = [];
    for (const run of runnables) {
      outcomes.push(await record(run, () => loweredSoFar));
      removeGlobalsExcept(globals);
    }
    return outcomes;
  } finally {
    console.warn = warn;
  }
}
