// JSON, with a stand-in for the engines that have none.
import { type Bag, each, hasOwn, isArray, isObject } from '../engine';
import { defineData } from './data-keys';

function hasJson(): boolean {
  return typeof JSON !== 'undefined';
}

function escaped(character: string): string {
  return `\\u${(0x10000 + character.charCodeAt(0)).toString(16).slice(1)}`;
}

function quote(text: string): string {
  return `"${text.replace(/[^ -~]|["\\]/g, escaped)}"`;
}

/** `data` holds nothing that JSON cannot. */
export function writeJson(data: unknown): string {
  // MuJS writes these two line separators as they are, and then cannot read them.
  if (hasJson()) return JSON.stringify(data).replace(/[\u2028\u2029]/g, escaped);
  if (!isObject(data)) return typeof data === 'string' ? quote(data) : String(data);
  const parts: string[] = [];
  if (isArray(data)) each(data, (item) => parts.push(writeJson(item)));
  else for (const key in data) if (hasOwn(data, key)) parts.push(`${quote(key)}:${writeJson(data[key])}`);
  return isArray(data) ? `[${parts.join()}]` : `{${parts.join()}}`;
}

function unquote(token: string): string {
  return token.slice(1, -1).replace(/\\(u[\da-fA-F]{4}|[\s\S])/g, (_, code: string) => {
    if (code.length > 1) return String.fromCharCode(parseInt(code.slice(1), 16));
    return '"\\/\b\f\n\r\t'.charAt('"\\/bfnrt'.indexOf(code)) || unexpected(`\\${code}`);
  });
}

function unexpected(token: string | undefined): never {
  throw new SyntaxError(`Unexpected ${token === undefined ? 'end' : token.slice(0, 20)}`);
}

function readTokens(tokens: string[]): unknown {
  let at = 0;
  const accept = (token: string): boolean => tokens[at] === token && ++at > 0;

  function readString(): string {
    const token = tokens[at++];
    return token && token.length > 1 && token.charAt(0) === '"' ? unquote(token) : unexpected(token);
  }

  function readList(end: string, readItem: () => void): void {
    if (accept(end)) return;
    do readItem();
    while (accept(','));
    if (!accept(end)) unexpected(tokens[at]);
  }

  function readValue(): unknown {
    if (accept('[')) {
      const items: unknown[] = [];
      readList(']', () => items.push(readValue()));
      return items;
    }
    if (accept('{')) {
      const object: Bag = {};
      readList('}', () => defineData(object, readString(), accept(':') ? readValue() : unexpected(tokens[at])));
      return object;
    }
    if (accept('null')) return null;
    if (accept('true')) return true;
    if (accept('false')) return false;
    return /^-?\d/.test(tokens[at]) ? Number(tokens[at++]) : readString();
  }

  const value = readValue();
  return at < tokens.length ? unexpected(tokens[at]) : value;
}

export function readJson(stored: string): unknown {
  // An editor may have saved the file with a byte-order mark.
  const text = stored.charCodeAt(0) === 0xfeff ? stored.slice(1) : stored;
  if (hasJson()) return JSON.parse(text);
  return readTokens(text.match(/"[^"\\]*(\\.[^"\\]*)*"|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|[a-z]+|\S/g) || []);
}
