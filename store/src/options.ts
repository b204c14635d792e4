import { quoted, refuse } from './refuse';
import { isPlain } from './values/documents';

/** A test of an option's value, and the words for what passes it. */
export type Expectation = [accepts: (value: unknown) => boolean, wording: string];

export const A_NAME: Expectation = [(value) => typeof value === 'string' && value !== '', 'a string that is not empty'];
export const A_FUNCTION: Expectation = [(value) => typeof value === 'function', 'a function'];
export const AN_OBJECT: Expectation = [isPlain, 'an object'];
export const A_COUNT: Expectation = [
  (value) => Number.isSafeInteger(value) && Number(value) >= 0,
  'a whole number from 0',
];
export const A_SIGNAL: Expectation = [
  (value) => typeof (value as AbortSignal)?.aborted === 'boolean',
  'an AbortSignal',
];

export function oneOf(...choices: string[]): Expectation {
  return [(value) => choices.includes(value as string), choices.map((choice) => `'${choice}'`).join(' or ')];
}

export function expect(what: string, value: unknown, [accepts, wording]: Expectation): void {
  if (!accepts(value)) refuse('BAD_OPTION', what, wording);
}

/** A misspelt option is refused, since ignoring it would drop a limit or an index unseen. */
export function checkOptions(owner: string, options: unknown, known: Record<string, Expectation>): void {
  if (options === undefined) return;
  expect(`The options of ${owner}`, options, AN_OBJECT);
  for (const [name, value] of Object.entries(options as object)) {
    if (!Object.hasOwn(known, name)) {
      refuse('BAD_OPTION', `The option ${quoted(name)} of ${owner}`, `one of ${Object.keys(known).join(', ')}`);
    }
    if (value !== undefined) expect(`The option ${name} of ${owner}`, value, known[name]);
  }
}
