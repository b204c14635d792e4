import type { BabelFile, types as t } from '@babel/core';

/** Why a definition was left to the runtime. */
export class NotLowered {
  constructor(
    readonly reason: string,
    readonly node: t.Node,
  ) {}
}

export interface Diagnostic {
  code: string;
  text: string;
  node: t.Node;
}

/** Runs a check of the runtime's, and gives what it rejects as a diagnostic. */
export function attempt(node: t.Node, check: () => void): Diagnostic | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    const { code, message } = error as Error & { code?: string };
    if (!code) throw error;
    return { code, text: message, node };
  }
}

/** One error for all of a file's problems, each with its code frame. */
export function buildError(file: BabelFile, diagnostics: Diagnostic[]): Error {
  const sorted = [...diagnostics].sort((a, b) => (a.node.start ?? 0) - (b.node.start ?? 0));
  const framed = sorted.map(({ code, text, node }) => {
    const place = node.loc ? ` (${node.loc.start.line}:${node.loc.start.column + 1})` : '';
    return file.hub.buildError(node, `${text} [${code}]${place}`, SyntaxError).message;
  });
  return Object.assign(new SyntaxError(framed.join('\n\n')), { code: sorted[0].code, loc: sorted[0].node.loc?.start });
}
