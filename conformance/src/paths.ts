import { join } from 'node:path';

/** Holds for this file and for its bundles in conformance/dist alike. */
export const packageRoot: string = join(__dirname, '..', '..');
