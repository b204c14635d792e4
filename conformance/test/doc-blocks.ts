import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { packageRoot } from '../src/paths';

interface Block {
  page: string;
  line: number;
  language: string;
  /** The file that the block claims to show, from `file=PATH` after its language. */
  file: string | undefined;
  /** Whether the block needs a plugin, from `compiled` after its language. */
  isCompiled: boolean;
  code: string;
}

function blocksOf(page: string): Block[] {
  const markdown = readFileSync(join(packageRoot, page), 'utf8');
  return [...markdown.matchAll(/^( *)(`{3,})(.*)\n([\s\S]*?)^\1\2$/gm)].map((match) => ({
    page,
    line: markdown.slice(0, match.index).split('\n').length,
    language: match[3].split(' ')[0],
    file: /\bfile=(\S+)/.exec(match[3])?.[1],
    isCompiled: match[3].split(' ').includes('compiled'),
    code: match[4].replace(new RegExp(`^${match[1]}`, 'gm'), ''),
  }));
}

export function docPages(): string[] {
  return globSync(['README.md', 'docs/**/*.md'], { cwd: packageRoot }).sort();
}

/** The fenced code blocks of the README and the docs. */
export function docBlocks(): Block[] {
  return docPages().flatMap(blocksOf);
}
