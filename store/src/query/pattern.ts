// Regular expressions. MongoDB's are PCRE's, so what JavaScript reads differently is rewritten.

/** An escape, a class of characters, or one character. */
const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|./gsu;

// The result never has the flag `m`, since JavaScript ends a line at more characters than PCRE does.
const BEFORE_LAST_NEWLINE = '(?=\\n?$)';
const SPACES = '\\t-\\r ';

const ESCAPES: Record<string, string> = {
  '\\A': '^',
  '\\z': '$',
  '\\Z': BEFORE_LAST_NEWLINE,
  '\\s': `[${SPACES}]`,
  '\\S': `[^${SPACES}]`,
};

/** The flags that mean something to MongoDB. `g` and `y` would make a test depend on the one before. */
export function optionsOf(pattern: RegExp): string {
  return pattern.flags.replace(/[^ims]/g, '');
}

/** PCRE has no `\u`, so such an escape becomes its character. */
export function sourceOf(pattern: RegExp): string {
  return pattern.source.replace(/\\u([\da-f]{4})|\\u\{([\da-f]{1,5})\}|\\./gi, (text, short, long) => {
    if (!(short ?? long)) return text;
    const code = Number.parseInt(short ?? long, 16);
    return code < 0x80 ? `\\x${code.toString(16).padStart(2, '0')}` : String.fromCodePoint(code);
  });
}

/** PCRE lets any punctuation be escaped, and JavaScript's Unicode mode only some. */
function withPlainEscapes(token: string): string {
  return token.replace(/\\(.)/gsu, (text, character: string) =>
    /[a-z\d]/i.test(character) ? text : `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}

function translate(token: string, options: string): string {
  const isMultiline = options.includes('m');
  if (token === '.') return options.includes('s') ? '[^]' : '[^\\n]';
  if (token === '^') return isMultiline ? '(?:^|(?<=\\n)(?!$))' : '^';
  if (token === '$') return isMultiline ? '(?=\\n|$)' : BEFORE_LAST_NEWLINE;
  return ESCAPES[token] ?? token;
}

/** Throws a SyntaxError if the pattern is none. */
export function compilePattern(pattern: string, given: string): RegExp {
  const inline = /^\(\?([imsx]+)\)/.exec(pattern);
  const options = given + (inline?.[1] ?? '');
  let source = pattern.slice(inline?.[0].length);
  if (options.includes('x')) source = source.replace(/(\\.|\[(?:\\.|[^\]\\])*\])|\s+|#.*/gu, '$1');
  const tokens = (source.match(TOKEN) ?? []).map((token) => translate(token, options));
  const flags = options.includes('i') ? 'i' : '';
  try {
    return new RegExp(tokens.map(withPlainEscapes).join(''), `${flags}u`);
  } catch {
    // Unicode mode refuses a lone brace or bracket, which PCRE takes as itself.
    return new RegExp(tokens.join(''), flags);
  }
}
