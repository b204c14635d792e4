// Where the installed package keeps what this entry loads. All of this entry is built into bundlers/dist.
import { join, sep } from 'node:path';

export const packageRoot: string = join(__dirname, '..', '..');

export const ownFile = (...steps: string[]): string => join(packageRoot, ...steps);

const BUILT_FOLDERS = ['runtime', 'store', 'babel-plugin', 'bundlers', 'conformance'].map(
  (workspace) => ownFile(workspace, 'dist') + sep,
);

export const isOwnFile = (path: string): boolean => BUILT_FOLDERS.some((folder) => join(path).startsWith(folder));
