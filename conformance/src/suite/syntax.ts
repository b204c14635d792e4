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

/** By its text, as a fixture may be TypeScript. Comments and strings do not count. */
export function hasClassSyntax(text: string): boolean {
  const code = text.replace(/\/\*[\s\S]*?\*\/|\/\/.*|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"/g, ' ');
  return /(?<![.\w$])class\s+[\w${]/.test(code);
}

const helperBindings = [/\bcompiledV2 as ([\w$]+)/, /([\w$]+) = require\([^)]+\)\.compiledV2\b(?!\()/];

/** How many definitions a plugin lowered: each uses `compiledV2`, under whatever name, or requires it in place. */
export function countLowered(output: string): number {
  const local = helperBindings.map((binding) => binding.exec(output)?.[1]).find(Boolean);
  const inPlace = output.match(/\.compiledV2\(/g)?.length ?? 0;
  if (!local) return inPlace;
  let mentions = 0;
  for (const token of acorn.tokenizer(output, { ecmaVersion: 'latest' })) {
    if (token.type === acorn.tokTypes.name && output.slice(token.start, token.end) === local) mentions++;
  }
  // One of them is the import.
  return mentions - 1 + inPlace;
}
