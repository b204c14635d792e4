import { each } from '../../engine';
import type { Features } from '../../kernel/features';
import { ACCESS, KEYWORDS, PRIVATE, PUBLIC } from '../../kernel/flags';

export const KEYWORD_LIST: string[] = /* @__PURE__ */ KEYWORDS.split(' ');

export function keywordFlag(word: string): number {
  for (let bit = 0; bit < KEYWORD_LIST.length; bit++) if (KEYWORD_LIST[bit] === word) return 1 << bit;
  return 0;
}

/** Splits a key such as `'virtual protected area'`. The flags always include an access level. */
export function parseKey(
  key: string,
  owner: string,
  onUnknown?: Features['checks']['unknownKeyword'],
): { name: string; flags: number } {
  // Old engines drop the empty pieces of a split by pattern, which would hide a stray space.
  const words = /\s/.test(key) ? key.replace(/\s+/g, ' ').split(' ') : [key];
  const name = words.pop() || '';
  let flags = 0;
  if (words.length && !name) words.unshift('');
  each(words, (word) => {
    const flag = keywordFlag(word);
    if (!flag) onUnknown?.(owner, key, word);
    flags |= flag;
  });
  if (!(flags & ACCESS)) flags |= /^_[^_]/.test(name) ? PRIVATE : PUBLIC;
  return { name: name === 'constructor' ? '__construct' : name, flags };
}
