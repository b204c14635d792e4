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

// In two parts, since MuJS allows a pattern only 16 character classes.
const DAY = /^(\d{4}|[+-]\d{6})-(\d{2})-(\d{2})(?:[T ](.+))?$/i;
const TIME = /^(\d{2}):(\d{2})(?::(\d{2})(?:[.,](\d+))?)? ?(Z|([+-])(\d{2})(?::?(\d{2}))?)?$/i;

/** The form of HTTP and of mail, such as `Thu, 02 Jan 2020 00:00:00 GMT`. */
const HTTP = /^(\w{3}, )?\d{1,2} \w{3} \d{4} \d{2}(:\d{2}){1,2} (GMT|UTC|[+-]\d{4})$/;

function whole(digits: string | undefined): number {
  return parseInt(digits || '0', 10);
}

/** The time that the text gives, or NaN. As in JavaScript, a day alone is in UTC, and a time without a zone is local. */
export function timeOf(text: string): number {
  const day = DAY.exec(text);
  if (!day) return HTTP.test(text) ? Date.parse(text) : NaN;
  const time = TIME.exec(day[4] || '00:00Z');
  const month = whole(day[2]) - 1;
  const date = new Date(0);
  date.setUTCFullYear(whole(day[1]), month, whole(day[3]));
  if (!time || date.getUTCMonth() !== month) return NaN;

  const part = (index: number): number => whole(time[index]);
  if (Math.max(part(1), part(7)) > 23 || Math.max(part(2), part(3), part(8)) > 59) return NaN;
  const milliseconds = whole(`${time[4] || ''}000`.slice(0, 3));
  if (!time[5]) {
    date.setFullYear(whole(day[1]), month, whole(day[3]));
    return date.setHours(part(1), part(2), part(3), milliseconds);
  }
  const offset = (time[6] === '-' ? -1 : 1) * (part(7) * 60 + part(8));
  return date.setUTCHours(part(1), part(2) - offset, part(3), milliseconds);
}
