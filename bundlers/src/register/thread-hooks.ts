// The hook for ES modules on a Node that runs it in a thread of its own.
import type { LoadHook } from 'node:module';
import { importBabel8 } from '../compilers/find';
import { lowerLoaded } from './lower-file';

/** Until then, what passes through the hook is the compiler itself. */
let isReady = false;

export async function initialize(): Promise<void> {
  await importBabel8();
  isReady = true;
}

export const load: LoadHook = async (url, context, nextLoad) => {
  const loaded = await nextLoad(url, context);
  return isReady ? lowerLoaded(url, loaded) : loaded;
};
