// Runs one build of a generated program in a fresh realm.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import vm from 'node:vm';
import { memoize } from '../../src/memoize';
import { resolveIn } from './lanes';
import type { Constructor } from './observe/calls';
import type { Observation } from './observe/observation';
import { observeClasses } from './observe/observe';
import { describeThrown } from './observe/render';

export interface Build {
  setting: string;
  parents: { name: string; code: string }[];
  code: string;
  /** The folder that `classwright` stands for. */
  product: string;
}

/** What generated programs may use without declaring it. */
const prelude = new vm.Script(`
  var shared = {};
  function NotReallyAnError(message) { this.text = message; }
  function traceInHelper() { return new Error('from a helper').stack; }
  function makeShared(type) {
    var error = Object.setPrototypeOf(new Error('shared'), type.prototype);
    error.stack = 'Error: shared';
    return error;
  }
  function Tagged(Parent, tag) {
    class Base extends Parent {}
    Object.defineProperty(Base.prototype, 'name', { value: tag, writable: true, configurable: true });
    return Base;
  }
  function Named(Parent, name) {
    return Object.defineProperty(Tagged(Parent, name), 'name', { value: name });
  }`);

const asModule = (code: string, filename: string): vm.Script =>
  new vm.Script(`(function (exports, require, module) {${code}\n})`, { filename });

const productFile = memoize((path: string) => asModule(readFileSync(path, 'utf8'), path));
const resolveFrom = memoize((path: string, specifier: string) => createRequire(path).resolve(specifier));
const resolveProduct = memoize((folder: string, specifier: string) => resolveIn({ folder }, specifier));

/** The helpers are loaded inside the realm, so that `Error` means to them what it means to the program. */
function load(code: string, context: vm.Context, product: string): Record<string, Constructor> {
  const run = (script: vm.Script, resolve: (specifier: string) => string) => {
    const module = { exports: {} };
    script.runInContext(context)(module.exports, (specifier: string) => loadFile(resolve(specifier)), module);
    return module.exports;
  };
  const loadFile = memoize((path: string): object => run(productFile(path), (next) => resolveFrom(path, next)));
  return run(asModule(code, 'under-test.js'), (specifier) => resolveProduct(product, specifier));
}

export function execute({ setting, parents, code, product }: Build): Observation {
  const lines: string[] = [];
  const context = vm.createContext({ log: (line: string) => lines.push(line), DOMException });
  // A realm of its own, since a faulty repair might change it.
  const foreignError = memoize(() => vm.runInNewContext('Error'));
  Object.defineProperty(context, 'ForeignError', { get: foreignError });
  const found = new Map<Constructor, string>();
  const hadSourceMaps = process.sourceMapsEnabled;
  // Mapping positions would take most of the time.
  process.setSourceMapsEnabled(false);
  try {
    prelude.runInContext(context);
    vm.runInContext(setting, context);
    for (const parent of parents) {
      context[parent.name] = vm.runInContext(`(function () {${parent.code}\nreturn ${parent.name}; })()`, context);
      found.set(context[parent.name], parent.name);
    }
    for (const [name, type] of Object.entries(load(code, context, product))) found.set(type, name);
    const realm = { Error: vm.runInContext('Error', context), takeLog: () => lines.splice(0) };
    return { classes: observeClasses(found, realm) };
  } catch (thrown) {
    return { failure: `${describeThrown(thrown)}: ${(thrown as Error)?.message}` };
  } finally {
    process.setSourceMapsEnabled(hadSourceMaps);
  }
}
