// Bytes as text. Engines differ in what they offer for this, and `btoa` takes no bytes.

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Few enough arguments for one call on any engine. */
const CHUNK_BYTES = 96;

export function toBase64(bytes: Uint8Array): string {
  const chunks: string[] = [];
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const codes: number[] = [];
    for (let at = start; at < start + CHUNK_BYTES && at < bytes.length; at += 3) {
      const bits = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
      for (let digit = 0; digit < 4; digit++)
        codes.push(at + digit > bytes.length ? 61 : DIGITS.charCodeAt((bits >> (18 - digit * 6)) & 63));
    }
    chunks.push(String.fromCharCode.apply(null, codes));
  }
  return chunks.join('');
}

/** Nothing, if the text is not base64. */
export function fromBase64(text: unknown): Uint8Array | undefined {
  if (typeof text !== 'string' || text.length % 4 || /[^A-Za-z\d+/=]/.test(text)) return undefined;
  const padding = text.indexOf('=');
  const length = padding < 0 ? text.length : padding;
  if (!/^={0,2}$/.test(text.slice(length))) return undefined;
  const values = new Uint8Array(128);
  for (let at = 0; at < DIGITS.length; at++) values[DIGITS.charCodeAt(at)] = at;

  const bytes = new Uint8Array(Math.floor((length * 3) / 4));
  let bits = 0;
  let filled = 0;
  for (let at = 0; at < length; at++) {
    bits = (bits << 6) | values[text.charCodeAt(at)];
    // Each digit but the first of four completes a byte.
    if (at % 4) bytes[filled++] = bits >> (6 - (at % 4) * 2);
  }
  return bytes;
}
