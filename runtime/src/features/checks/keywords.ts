// Keywords in messages.
import { each } from '../../engine';
import { refuse } from '../../refusals/refuse';
import { KEYWORD_LIST, keywordFlag } from '../reading/keywords';
import refusals from './refusals.json';

/** The keywords among `flags`. */
export function keywordsIn(flags: number): string[] {
  const words: string[] = [];
  each(KEYWORD_LIST, (word) => flags & keywordFlag(word) && words.push(word));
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
  each(KEYWORD_LIST, (keyword) => {
    const distance = lettersMissing(keyword, typed) + lettersMissing(typed, keyword);
    if (distance < best && keyword.charAt(0) === typed.charAt(0)) {
      best = distance;
      advice = `did you mean '${keyword}'?`;
    }
  });
  return advice;
}

export function refuseKeyword(owner: string, key: string, word: string): never {
  refuse(refusals, 'UNKNOWN_KEYWORD', owner, key, word, adviceFor(word));
}
