// Node's module hooks, which give ES modules the job's code. substitute.ts does the same for CommonJS.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isProduct, type Job } from './job';

let job: Job;

export const initialize: InitializeHook<Job> = (data) => {
  job = data;
};

export const resolve: ResolveHook = (specifier, context, next) => {
  const parentURL = isProduct(specifier) ? pathToFileURL(join(job.product, 'package.json')).href : context.parentURL;
  return next(specifier, { ...context, parentURL });
};

export const load: LoadHook = async (url, context, next) => {
  const loaded = await next(url, context);
  const source = url.startsWith('file:') && loaded.format === 'module' ? job.code[fileURLToPath(url)] : undefined;
  return source === undefined ? loaded : { ...loaded, source };
};
