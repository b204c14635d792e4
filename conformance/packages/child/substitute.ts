import Module, { createRequire, register } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isProduct, type Job } from './job';

interface CommonJsModule {
  _compile(code: string, path: string, ...rest: unknown[]): unknown;
  require(specifier: string): unknown;
}

/** From now on the job's files run the job's code, and `classwright` is the job's product. */
export function substitute(job: Job): void {
  const modules = Module.prototype as unknown as CommonJsModule;
  const { _compile, require: load } = modules;
  const product = createRequire(join(job.product, 'package.json'));
  modules._compile = function (code, path, ...rest) {
    return _compile.call(this, job.code[path] ?? code, path, ...rest);
  };
  modules.require = function (specifier) {
    return load.call(this, isProduct(specifier) ? product.resolve(specifier) : specifier);
  };
  // The hooks cost a thread.
  if (job.hasModules) register(pathToFileURL(join(__dirname, 'hooks.mjs')), { data: job });
}
