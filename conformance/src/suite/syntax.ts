import * as acorn from 'acorn';
import type { Target } from '../lanes/lane';
import { messageOf } from '../usage-error';

const editions = { es3: 3, es5: 5 } as const;

/** Why a script is not of the target's syntax, with the code at fault; nothing if it is. */
export function syntaxProblem(code: string, target: Target): string | undefined {
  if (target === 'modern') return undefined;
  try {
    acorn.parse(code, { ecmaVersion: editions[target], allowReserved: target === 'es3' ? 'never' : undefined });
    return undefined;
  } catch (error) {
    const { pos } = error as { pos: number };
    return `${messageOf(error)} near: ${code.slice(Math.max(0, pos - 40), pos + 40)}`;
  }
}

/** The text without comments and strings: enough to look for a keyword in a fixture, in either language. */
function bareCode(text: string): string {
  return text.replace(/\/\*[\s\S]*?\*\/|\/\/.*|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"/g, ' ');
}

export function hasClassSyntax(text: string): boolean {
  return /(?<![.\w$])class\s+[\w${]/.test(bareCode(text));
}

/** How many definitions a plugin lowered: each is a call of `compiled` from 'classwright/helpers'. */
export function countLowered(output: string): number {
  if (!/["']classwright\/helpers["']/.test(output)) return 0;
  return bareCode(output).match(/(?<![\w$])_*compiled\d*\)?\(/g)?.length ?? 0;
}
