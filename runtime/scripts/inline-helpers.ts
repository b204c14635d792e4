// Writes the helpers that repair errors as functions that stand alone, for the plugins to copy into their output.
// The result is committed, because the Wasm is built from it: run `npx tsx runtime/scripts/inline-helpers.ts`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import { toEs3 } from './lower';

const source = join(__dirname, '../src');
export const inlineFile: string = join(source, 'errors/class-syntax/inline.json');

/** By the name of each helper, its entry and its parameters. */
const HELPERS = {
  errorRepairV2: ['error', 'parent'],
  foreignRepairV2: ['foreign-error', 'parent'],
  errorFieldV2: ['error-members', 'instance, key, mayBeAssigned'],
  errorHasInstanceV2: ['error-members', 'type'],
};

function standingAlone(name: string, entry: string, parameters: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from './helpers/${entry}';`, resolveDir: source },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const body = toEs3(outputFiles[0].text).replace(/^export \{[^}]*\};$/m, `return ${name}(${parameters});`);
  const code = `function helper(${parameters}) {${body}}`;
  return transformSync(code, { minifyWhitespace: true, legalComments: 'none', target: 'es5' }).code.trim();
}

export function inlineHelpers(): string {
  const texts = Object.entries(HELPERS).map(([name, [entry, parameters]]) => [
    name,
    standingAlone(name, entry, parameters),
  ]);
  return `${JSON.stringify(Object.fromEntries(texts), null, 2)}\n`;
}

if (require.main === module) writeFileSync(inlineFile, inlineHelpers());
