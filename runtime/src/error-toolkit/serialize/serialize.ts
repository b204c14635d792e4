// `serializeError`, and the options that keep things out of it.
import { isRecord, REDACTED, TRUNCATED } from '../../codec/inspect';
import type { Screen } from '../../codec/write';
import { type Bag, each, hasOwn, isArray, isFunction, keysOf, tagOf } from '../../engine';
import { refuse } from '../../refusals/refuse';
import { storedError } from './write';

const REFUSALS = {
  BAD_ERROR_OPTION: ['TypeError', "Option '{0}' of serializeError must be {1}"],
  UNKNOWN_ERROR_OPTION: ['TypeError', "Unknown option '{0}' of serializeError; the options are redact, stack, depth"],
};

interface Options {
  redact?: string[];
  stack?: boolean;
  depth?: number;
}

/** A misspelt option must not let a secret through. */
function checkOptions(options: Bag): Options {
  each(keysOf(options), (key) => {
    const value = options[key];
    const expect = (isMet: boolean, expected: string): unknown =>
      isMet || value === undefined || refuse(REFUSALS, 'BAD_ERROR_OPTION', key, expected);
    if (key === 'stack') expect(typeof value === 'boolean', 'true or false');
    else if (key === 'depth') expect(typeof value === 'number' && value >= 0, 'a number that is not negative');
    else if (key !== 'redact') refuse(REFUSALS, 'UNKNOWN_ERROR_OPTION', key);
    else each(isArray(value) ? value : [0], (name) => expect(typeof name === 'string', 'a list of key names'));
  });
  return options;
}

/** The parameters of a URL's query are keys, and so is its password. */
function redactedUrl(url: URL, isSecret: (name: unknown) => boolean): URL {
  const copy = new URL(url.href);
  if (copy.password && isSecret('password')) copy.password = REDACTED;
  url.searchParams.forEach((_, name) => {
    if (isSecret(name)) copy.searchParams.set(name, REDACTED);
  });
  return copy.href === url.href ? url : copy;
}

/** Stands for a value that is left out, as functions are. */
function leftOut(): void {}

function screenFor(options: Options): Screen {
  const secrets: Bag = {};
  // The prefix keeps names such as `__proto__` ordinary.
  each(options.redact || [], (name) => (secrets[`:${name.toLowerCase()}`] = true));
  const isSecret = (name: unknown): boolean =>
    !!options.redact && typeof name === 'string' && hasOwn(secrets, `:${name.toLowerCase()}`);
  const depth = options.depth ?? Infinity;

  return (value, name, level) => {
    if (name === 'stack' && typeof value === 'string') {
      if (options.stack === false) return leftOut;
      // What stands above the frames repeats the message.
      if (isSecret('message') && !isSecret(name)) return REDACTED + (/\n {4}at [\s\S]*/.exec(value)?.[0] || '');
    }
    if (isFunction(value)) return value;
    if (isSecret(name)) return REDACTED;
    if (typeof value !== 'object' || value === null) return value;
    if (level > depth) return TRUNCATED;
    try {
      return options.redact && tagOf(value) === 'URL' ? redactedUrl(value as URL, isSecret) : value;
    } catch {
      return REDACTED;
    }
  };
}

/** Plain data that JSON and `structuredClone` carry unchanged. `errors.map(serializeError)` gives an index for options. */
export function serializeError(error: unknown, options?: unknown): Bag {
  return storedError(error, isRecord(options) ? screenFor(checkOptions(options)) : undefined);
}
