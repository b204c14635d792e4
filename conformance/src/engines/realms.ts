import { createRequire } from 'node:module';
import vm from 'node:vm';
import type { Program, Script } from '../lanes/script';
import { memoize } from '../memoize';
import { messageOf } from '../usage-error';
import { strippingCode } from './built-ins';
import { type Engine, type Outcome, webGlobals } from './engine';

const requireBuiltIn = createRequire(process.execPath);
const borrowed = Object.fromEntries(webGlobals.map((name) => [name, globalThis[name]]));

/** The runtime and the harness run thousands of times, so the scripts used last stay compiled. */
const compiled = new Map<string, vm.Script>();
const compiledLimit = 500;

function compile({ path, code, hash }: Script): vm.Script {
  const script = compiled.get(hash) ?? new vm.Script(code, { filename: path });
  compiled.delete(hash);
  compiled.set(hash, script);
  if (compiled.size > compiledLimit) compiled.delete(compiled.keys().next().value as string);
  return script;
}

function runIn<Result>(context: vm.Context, program: Program, timeLimitMs: number): Promise<Outcome<Result>> {
  let timer: NodeJS.Timeout | undefined;
  const outcome = new Promise<Outcome<Result>>((resolve) => {
    context.__host = {
      report: (text: string) => resolve({ result: JSON.parse(text) }),
      log: console.log,
      load(id: string, module: { exports: unknown }) {
        module.exports = requireBuiltIn(id);
      },
    };
    try {
      // Only the last script runs the code under test, and a time limit costs a thread.
      for (const script of program) {
        compile(script).runInContext(context, script === program.at(-1) ? { timeout: timeLimitMs } : {});
      }
      timer = setTimeout(() => resolve({ crash: `did not finish within ${timeLimitMs} ms` }), timeLimitMs);
    } catch (error) {
      resolve({ crash: messageOf(error) });
    }
  });
  return outcome.finally(() => clearTimeout(timer));
}

function realmEngine(description: Pick<Engine, 'name' | 'targets' | 'isNode'>, create: () => vm.Context): Engine {
  return {
    ...description,
    missing: () => undefined,
    async run<Result>(programs: Program[], timeLimitMs: number) {
      const outcomes: Outcome<Result>[] = [];
      for (const program of programs) outcomes.push(await runIn<Result>(create(), program, timeLimitMs));
      return outcomes;
    },
  };
}

function strippedRealm(edition: 'es3' | 'es5'): Engine {
  const strip = memoize(() => new vm.Script(strippingCode(edition)));
  return realmEngine({ name: `${edition}-realm`, targets: [edition] }, () => {
    const context = vm.createContext(Object.create(null));
    strip().runInContext(context);
    return context;
  });
}

/** Fresh realms of the running Node. */
export const nodeRealm: Engine = realmEngine({ name: 'node', targets: ['es5', 'modern'], isNode: true }, () =>
  vm.createContext(Object.assign(Object.create(null), borrowed)),
);

export const realms: Engine[] = [strippedRealm('es3'), strippedRealm('es5'), nodeRealm];
