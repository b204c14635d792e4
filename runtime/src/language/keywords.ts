import { each } from '../engine';
import { reject } from '../reject';
import { ACCESS, KEYWORDS, PRIVATE, PUBLIC } from './flags';

function keywordFlag(word: string): number {
  const keywords = KEYWORDS.split(' ');
  for (let bit = 0; bit < keywords.length; bit++) if (keywords[bit] === word) return 1 << bit;
  return 0;
}

/** The keywords among `flags`. */
export function keywordsIn(flags: number): string[] {
  const words: string[] = [];
  each(KEYWORDS.split(' '), (word) => flags & keywordFlag(word) && words.push(word));
  return words;
}

function lettersMissing(from: string, letters: string): number {
  let missing = 0;
  each(letters.split(''), (letter) => from.indexOf(letter) < 0 && missing++);
  return missing;
}

function adviceFor(word: string): string {
  const typed = word.toLowerCase();
  let advice = word ? 'remove it' : 'remove the stray space';
  let best = 3;
  each(KEYWORDS.split(' '), (keyword) => {
    const distance = lettersMissing(keyword, typed) + lettersMissing(typed, keyword);
    if (distance < best && keyword.charAt(0) === typed.charAt(0)) {
      best = distance;
      advice = `did you mean '${keyword}'?`;
    }
  });
  return advice;
}

/** Splits a key such as `'virtual protected area'`. The flags always include an access level. */
export function parseKey(key: string, owner: string): { name: string; flags: number } {
  // Old engines drop the empty pieces of a split by pattern, which would hide a stray space.
  const words = key.replace(/\s+/g, ' ').split(' ');
  const name = words.pop() || '';
  let flags = 0;
  if (words.length && !name) words.unshift('');
  each(words, (word) => {
    flags |= keywordFlag(word) || reject('UNKNOWN_KEYWORD', owner, key, word, adviceFor(word));
  });
  if (!(flags & ACCESS)) flags |= /^_[^_]/.test(name) ? PRIVATE : PUBLIC;
  return { name: name === 'constructor' ? '__construct' : name, flags };
}
