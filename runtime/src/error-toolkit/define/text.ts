// Writes a message and the lines under the header. Each template is read once, so what is put into it stays text.

import { textOf } from '../../codec/inspect';
import { SETTINGS, TEMPLATE } from '../../codec/keys';
import { type Bag, each, isFunction, keysOf } from '../../engine';
import type { Notes, Settings } from './settings';

export function asText(value: unknown): string {
  return value === undefined ? '' : textOf(value);
}

function expand(template: string, error: Bag, given: unknown): string {
  return template.replace(/\{\{\s*([^{}\s]+)\s*\}\}/g, (_, path: string) => {
    if (path === 'message') return asText(given);
    let value: unknown = error;
    each(path.split('.'), (key) => {
      value = value === undefined || value === null ? undefined : (value as Bag)[key];
    });
    return asText(value);
  });
}

/** Whether the template shows the text that the error was given. */
export function showsGiven(template: unknown): boolean {
  return isFunction(template) ? template.length !== 1 : /\{\{\s*message\s*\}\}/.test(template as string);
}

/** The text for each field that is set. */
export function notesFor(error: Bag, notes: Notes): string[] {
  const texts: string[] = [];
  each(keysOf(notes), (key) => {
    const value = error[key];
    const note = notes[key as string];
    if (value === undefined || value === null) return;
    const text = isFunction(note) ? note(value, error) : note.split('%s').join(textOf(value));
    if (text) texts.push(textOf(text));
  });
  return texts;
}

/** The message without what `append` adds. */
export function expandedText(error: Bag, given: unknown, skipsTemplate: boolean): string {
  const template = skipsTemplate ? undefined : error[TEMPLATE];
  return asText(
    template === undefined
      ? given
      : isFunction(template)
        ? template(error, given === undefined ? '' : given)
        : expand(template as string, error, given),
  );
}

export function messageFor(error: Bag, given: unknown, skipsTemplate: boolean): string {
  const text = expandedText(error, given, skipsTemplate);
  return (text ? [text] : []).concat(notesFor(error, (error[SETTINGS] as Settings).append)).join(' ');
}
