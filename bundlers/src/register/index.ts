// classwright/register
import Module, { type LoadFnOutput } from 'node:module';
import { pathToFileURL } from 'node:url';
import { ownFile } from '../own-files';
import { lowerFile, lowerLoaded } from './lower-file';

type Load = (url: string, context: object) => LoadFnOutput;

/** What Node 20's types lack. */
interface Internals {
  registerHooks(hooks: { load(url: string, context: object, nextLoad: Load): LoadFnOutput }): void;
  prototype: { _compile(code: string, path: string, format?: string): unknown };
}

const { registerHooks, prototype } = Module as unknown as Internals;

/** Before these versions, `registerHooks` broke the import of CommonJS, or other tools' hooks. */
function hasSoundSyncHooks(): boolean {
  const [major, minor, patch] = process.versions.node.split('.').map(Number);
  const since: Record<number, number> = { 22: 22_03, 24: 11_01, 25: 1_00 };
  return major >= 26 || minor * 100 + patch >= (since[major] ?? Number.POSITIVE_INFINITY);
}

// Compiling moves lines, and stacks should still point into the source.
process.setSourceMapsEnabled(true);

if (hasSoundSyncHooks()) registerHooks({ load: (url, context, nextLoad) => lowerLoaded(url, nextLoad(url, context)) });
else Module.register(pathToFileURL(ownFile('bundlers', 'dist', 'thread-hooks.cjs')));

// Every way into CommonJS ends here, whatever tool has read the file, and in whichever order the tools were loaded.
const compile = prototype._compile;
prototype._compile = function (code, path, ...rest) {
  return compile.call(this, lowerFile(path, code, rest[0]), path, ...rest);
};
