// Calls of the runtime's helpers for class syntax, which runtime/src/errors/class-syntax.ts describes.
import type { NodePath, types as t } from '@babel/core';
import { importHelper } from '../helper-import';
import type { Types } from '../syntax';

export const HELPER_NAMES = {
  base: 'errorBaseV1',
  class: 'errorClassV1',
  created: 'errorCreatedV1',
  field: 'errorFieldV1',
};

export type CallHelper = (helper: keyof typeof HELPER_NAMES, ...args: t.Expression[]) => t.CallExpression;

/** `finish` imports the helpers that were called. */
export function helperCalls(t: Types, program: NodePath<t.Program>): { call: CallHelper; finish(): void } {
  const locals = new Map<string, string>();
  return {
    call(helper, ...args) {
      const name = HELPER_NAMES[helper];
      const local = locals.get(name) ?? program.scope.generateUid(name.replace(/V\d+$/, ''));
      locals.set(name, local);
      return t.callExpression(t.identifier(local), args);
    },
    finish() {
      for (const [name, local] of [...locals].reverse()) importHelper(t, program, name, local);
      program.scope.crawl();
    },
  };
}
