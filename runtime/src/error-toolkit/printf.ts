import { isError, textOf } from '../codec/inspect';
import { type Bag, each, isObject } from '../engine';

function plain(value: unknown): string {
  if (value === 0 && 1 / value < 0) return '-0';
  if (typeof value === 'bigint') return `${value}n`;
  if (!isObject(value) || !/^\[object \w+\]$/.test(textOf(value))) return textOf(value);
  return json(value);
}

function json(value: unknown): string {
  try {
    return `${JSON.stringify(value)}`;
  } catch {
    return textOf(value);
  }
}

function quoted(text: string): string {
  const quote = text.indexOf("'") < 0 ? "'" : text.indexOf('"') < 0 ? '"' : /`|\$\{/.test(text) ? "'" : '`';
  const escaped = json(text)
    .slice(1, -1)
    .replace(/\\(.)/g, (pair, letter) => (letter === '"' ? letter : pair));
  return quote + escaped.split(quote).join(`\\${quote}`) + quote;
}

function convert(letter: string, value: unknown): string {
  if (letter === 's') return plain(value);
  if (letter === 'j') return json(value);
  if (letter === 'c') return '';
  if (letter === 'o' || letter === 'O') return typeof value === 'string' ? quoted(value) : plain(value);
  if (letter === 'f') return plain(parseFloat(textOf(value)));
  if (typeof value === 'bigint') return plain(value);
  // biome-ignore lint/correctness/useParseIntRadix: util.format reads '0x10' as 16
  if (letter === 'i') return plain(parseInt(textOf(value)));
  return plain(typeof value === 'symbol' ? NaN : Number(value));
}

function format(values: unknown[]): string {
  let next = 1;
  let text = plain(values[0]);
  if (typeof values[0] === 'string' && values.length > 1) {
    text = text.replace(/%([%sdifjoOc])/g, (placeholder, letter) => {
      if (letter === '%') return letter;
      return next < values.length ? convert(letter, values[next++]) : placeholder;
    });
  }
  while (next < values.length) text += ` ${plain(values[next++])}`;
  return text;
}

function countPlaceholders(template: unknown): number {
  return typeof template === 'string' ? template.replace(/%%/g, '').split(/%[sdifjoOc]/).length - 1 : 0;
}

/** An `args` function for `defineError`. An error is part of the message only if a placeholder is left over for it. */
export function printf(...args: unknown[]): Bag {
  const errors: unknown[] = [];
  const others: unknown[] = [];
  each(args, (value) => (isError(value) ? errors : others).push(value));

  const values: unknown[] = [];
  let spare = countPlaceholders(others[0]) - (others.length - 1);
  each(args, (value) => {
    if (!isError(value) || (values.length && spare-- > 0)) values.push(value);
  });

  const parsed: Bag = { message: values.length ? format(values) : '' };
  if (errors.length) parsed.cause = errors[0];
  if (errors.length > 1) parsed.errors = errors;
  return parsed;
}
