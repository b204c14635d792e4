// Dates as APIs write them. ES3 can neither read nor write this form, and later engines read nearly any text as a date.

function padded(number: number, length: number): string {
  return `00000${number}`.slice(-length);
}

/** `null` for an invalid date, as in JSON. */
export function isoText(date: Date): string | null {
  if (!(date.getTime() >= -Infinity)) return null;
  if (date.toISOString) return date.toISOString();
  const year = date.getUTCFullYear();
  const yearText = year >= 0 && year < 1e4 ? padded(year, 4) : (year < 0 ? '-' : '+') + padded(Math.abs(year), 6);
  const day = [yearText, padded(date.getUTCMonth() + 1, 2), padded(date.getUTCDate(), 2)].join('-');
  const time = [padded(date.getUTCHours(), 2), padded(date.getUTCMinutes(), 2), padded(date.getUTCSeconds(), 2)];
  return `${day}T${time.join(':')}.${padded(date.getUTCMilliseconds(), 3)}Z`;
}

const ISO =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)? ?(Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

/** The form of HTTP and of mail, such as `Thu, 02 Jan 2020 00:00:00 GMT`. */
const HTTP = /^(\w{3}, )?\d\d? \w{3} \d{4} \d\d:\d\d(:\d\d)? (GMT|UTC|[+-]\d{4})$/;

/** The time that the text gives, or NaN. As in JavaScript, a day alone is in UTC, and a time without a zone is local. */
export function timeOf(text: string): number {
  const parts = ISO.exec(text);
  if (!parts) return HTTP.test(text) ? Date.parse(text) : NaN;
  const part = (index: number): number => parseInt(parts[index] || '0', 10);
  const milliseconds = parseInt(`${parts[7] || ''}000`.slice(0, 3), 10);
  const date = new Date(0);
  date.setUTCFullYear(part(1), part(2) - 1, part(3));
  if (date.getUTCMonth() !== part(2) - 1) return NaN;
  if (parts[4] && !parts[8]) {
    date.setFullYear(part(1), part(2) - 1, part(3));
    return date.setHours(part(4), part(5), part(6), milliseconds);
  }
  const offset = (parts[9] === '-' ? -1 : 1) * (part(10) * 60 + part(11));
  return date.setUTCHours(part(4), part(5) - offset, part(6), milliseconds);
}
