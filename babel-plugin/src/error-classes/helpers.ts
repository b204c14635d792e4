// Calls of the runtime's helpers for class syntax, which runtime/src/errors/class-syntax.ts describes.
import type { BabelFile, types as t } from '@babel/core';
import { HelperImports } from '../helper-import';
import type { Options } from '../options';
import { HELPERS } from '../recognise';
import type { Types } from '../syntax';

export const HELPER_NAMES = {
  base: 'errorBaseV1',
  class: 'errorClassV1',
  created: 'errorCreatedV1',
  field: 'errorFieldV1',
};

export type CallHelper = (helper: keyof typeof HELPER_NAMES, ...args: t.Expression[]) => t.CallExpression;

/** `finish` imports the helpers that were called. */
export function helperCalls(t: Types, file: BabelFile, options: Options): { call: CallHelper; finish(): void } {
  const imports = new HelperImports(t, file, options.replaces);
  return {
    call: (helper, ...args) =>
      t.callExpression(imports.reference(HELPERS, HELPER_NAMES[helper], file.path.scope), args),
    finish: () => imports.finish(),
  };
}
