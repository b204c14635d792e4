// Bundled, and run first in the realm of a generated program. It gives the program its globals, and then observes it.
import { memoize } from '../../../src/memoize';
import type { Constructor } from './calls';
import type { Observation } from './observation';
import { observeClasses } from './observe';

declare const __host: {
  finish(result: Observation): void;
  /** On Node alone. */
  load?(id: string, module: { exports?: unknown }): void;
};

/** A name, and a function that makes the class of that name. */
type Parent = [string, () => Constructor];
type File = (exports: Record<string, Constructor>) => void;

function fromNode<Exports>(id: string): Exports | undefined {
  const module: { exports?: Exports } = {};
  __host.load?.(id, module);
  return module.exports;
}

const lines: string[] = [];
const hasErrorTag = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Error]';
const isReal = fromNode<typeof import('node:util')>('node:util')?.types.isNativeError ?? hasErrorTag;

function observeProgram(parents: Parent[], file: File): Observation {
  const found = new Map<Constructor, string>();
  const exports: Record<string, Constructor> = {};
  try {
    for (const [name, make] of parents) {
      const type = make();
      Reflect.set(globalThis, name, type);
      found.set(type, name);
    }
    file(exports);
  } catch (thrown) {
    return { failure: String(thrown) };
  }
  for (const [name, type] of Object.entries(exports)) found.set(type, name);
  return { classes: observeClasses(found, { isReal, takeLog: () => lines.splice(0) }) };
}

// Made on first use. Where there is no second realm to be had, this one stands in.
const foreignError = memoize(() => fromNode<typeof import('node:vm')>('node:vm')?.runInNewContext('Error') ?? Error);
Object.defineProperty(globalThis, 'ForeignError', { get: foreignError });

Object.assign(globalThis, {
  log: (line: string) => lines.push(line),

  __observe: (parents: Parent[], file: File) => __host.finish(observeProgram(parents, file)),
});
