import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { packageRoot } from '../paths';

/** The first of these files that is in the engines' folder, which .ci/install-engines fills, or on the PATH. */
export function locate(...names: string[]): string | undefined {
  const folders = [
    process.env.CLASSWRIGHT_ENGINES ?? join(packageRoot, '.engines'),
    ...(process.env.PATH ?? '').split(delimiter),
  ];
  const suffix = process.platform === 'win32' ? ['', '.exe'] : [''];
  return names
    .flatMap((name) => folders.filter(Boolean).flatMap((folder) => suffix.map((ending) => join(folder, name + ending))))
    .find((path) => existsSync(path));
}
