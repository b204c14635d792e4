import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { parse as parseYaml } from 'yaml';
import { z } from 'zod';
import { memoize } from '../memoize';
import { packageRoot } from '../paths';
import { messageOf } from '../usage-error';

export const fixturesFolder: string = join(packageRoot, 'conformance', 'fixtures');

const namedFeatures = [
  ...['es5', 'strict', 'function-name', 'function-length', 'function-text', 'set-prototype', 'literal-proto'],
  ...['partial-reflect', 'local-eval', 'with', 'key-order', 'deep-calls', 'function-caller'],
  ...['stack', 'stack-header', 'stack-columns'],
  ...['fileName', 'lineNumber', 'columnNumber', 'structuredClone', 'setTimeout', 'queueMicrotask', 'globalThis'],
];
const feature = z.string().regex(new RegExp(`^!?([A-Z][\\w.]*|${namedFeatures.join('|')})$`), 'unknown feature');
const reason = z.string().min(1);
const oneOrMore = z.union([z.string().transform((text) => [text]), z.array(z.string())]);

const moduleKeys = {
  options: z.record(z.string(), z.unknown()).optional(),
  notLowered: reason.optional(),
  lowered: z.int().nonnegative().optional(),
};

const fixtureSchema = z
  .strictObject({
    ...moduleKeys,
    rule: reason,
    features: z.array(feature).default([]),
    native: z.array(reason).optional(),
    nativeWhenRaw: z.array(reason).optional(),
    pluginOnly: reason.optional(),
    rawOnly: reason.optional(),
    fullRuntime: reason.optional(),
    rejects: z
      .strictObject({
        code: oneOrMore.default([]),
        phase: z.enum(['build', 'run']),
        type: z.string().optional(),
        contains: oneOrMore.default([]),
      })
      .refine(({ code, contains }) => code.length + contains.length > 0, 'give `code` or `contains`')
      .optional(),
  })
  .refine(({ pluginOnly, rawOnly }) => !(pluginOnly && rawOnly), 'pluginOnly and rawOnly leave no lane to run in');

const companionSchema = z.strictObject({
  ...moduleKeys,
  compile: z.enum(['raw', 'babel', 'swc', 'none']).optional(),
  runtime: z.literal('second').optional(),
});

interface File {
  path: string;
  text: string;
}

export type Fixture = File & z.infer<typeof fixtureSchema>;
export type Companion = File & z.infer<typeof companionSchema>;
export type Rejects = NonNullable<Fixture['rejects']>;

function read<Schema extends z.ZodType<object>>(path: string, schema: Schema): File & z.infer<Schema> {
  const text = readFileSync(path, 'utf8');
  const frontMatter = /\/\*---([\s\S]*?)---\*\//.exec(text)?.[1] ?? '';
  try {
    return { ...schema.parse(parseYaml(frontMatter) ?? {}), path, text };
  } catch (error) {
    const problem = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
    throw new Error(`bad front matter in ${path}:\n${problem}`);
  }
}

export function readFixture(path: string): Fixture {
  return read(path, fixtureSchema);
}

export const readCompanion: (path: string) => Companion = memoize((path: string) => read(path, companionSchema));

/** The fixtures' paths within `folder`. With `words`, those that contain one of them. */
export function listFixtures(folder: string, words: string[] = []): string[] {
  return globSync('**/[!_]*.{js,cjs,mjs,ts,cts,mts}', { cwd: folder })
    .filter((name) => words.length === 0 || words.some((word) => name.includes(word)))
    .sort();
}
