// Chooses the files of a package that are compiled, and writes the classes that a user of it might add.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { types as t } from '@babel/core';
import { globSync } from 'tinyglobby';
import { type Facts, parse, readFacts } from '../differential/errors/judge/facts';
import type { Subject } from './subjects';

export interface Sources {
  /** Text by path. */
  files: Record<string, string>;
  facts: Facts;
  hasModules: boolean;
}

const ERROR_CLASS = /\bclass\b(?=[^{};]*\bextends\b)[^{};]*(Error|Exception)/;
const MOST_PARENTS = 12;

function classesDeclaredBy(statement: t.Node): string[] {
  const node = 'declaration' in statement ? statement.declaration : statement;
  if (node?.type === 'ClassDeclaration') return node.id && node.superClass ? [node.id.name] : [];
  if (node?.type !== 'VariableDeclaration') return [];
  return node.declarations.flatMap(({ id, init }) =>
    id.type === 'Identifier' && init?.type === 'ClassExpression' && init.superClass ? [id.name] : [],
  );
}

/** Each file gets a last line that hands over its classes, since many are not exported. */
function prepare(texts: [path: string, text: string][]): Sources {
  const sources: Sources = { files: {}, facts: {}, hasModules: false };
  for (const [path, text] of texts) {
    const file = parse(text);
    const classes = file.program.body.flatMap(classesDeclaredBy);
    sources.files[path] = `${text}\n;globalThis.__declared(${JSON.stringify(path)}, { ${classes.join(', ')} });\n`;
    sources.hasModules ||= file.program.sourceType === 'module';
    Object.assign(sources.facts, readFacts(file));
  }
  return sources;
}

export const folderOf = ({ name }: Subject): string => join(__dirname, 'node_modules', name);

export function sourcesOf(subject: Subject): Sources {
  const paths = globSync(subject.files ?? [], { cwd: folderOf(subject), absolute: true }).sort();
  const texts = paths.map((path): [string, string] => [path, readFileSync(path, 'utf8')]);
  const chosen = texts.filter(([, text]) => ERROR_CLASS.test(text));
  if (subject.files && chosen.length === 0) throw new Error(`No error class is in ${subject.files.join(' or ')}.`);
  return prepare(chosen);
}

/** Two children for each of an even sample of the package's error classes. */
export function childrenOf(ids: string[], path: string): Sources {
  const step = Math.ceil(ids.length / MOST_PARENTS);
  const children = ids
    .filter((_, index) => index % step === 0)
    .map((id, index) => {
      const parent = `Parent${index}`;
      return `const ${parent} = globalThis.__classAt(${JSON.stringify(id)});
        class Plain${index}Error extends ${parent} {}
        class Own${index}Error extends ${parent} { constructor(...args) { super(...args); this.ours = true; } }`;
    });
  return prepare([[path, children.join('\n')]]);
}
