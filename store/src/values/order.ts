// MongoDB's order of values, which also says which of them are equal.
import { type Doc, isBytes, isDate, isPlain, MAX_DEPTH, tagOf } from './documents';

/** The kinds of value, from the lowest. Only a `Collection` meets those of `OTHER`, such as a Map. */
export const Kind = { NULL: 1, NUMBER: 2, STRING: 3, OBJECT: 4, ARRAY: 5, BYTES: 6, BOOLEAN: 7, DATE: 8, OTHER: 9 };

export function kindOf(value: unknown): number {
  if (typeof value === 'string') return Kind.STRING;
  if (typeof value === 'number' || typeof value === 'bigint') return Kind.NUMBER;
  if (typeof value === 'boolean') return Kind.BOOLEAN;
  if (value === null || value === undefined) return Kind.NULL;
  if (Array.isArray(value)) return Kind.ARRAY;
  if (isPlain(value)) return Kind.OBJECT;
  if (isDate(value)) return Kind.DATE;
  if (isBytes(value)) return Kind.BYTES;
  return tagOf(value) === 'Object' || value instanceof Error ? Kind.OBJECT : Kind.OTHER;
}

function compareNumbers(left: number, right: number): number {
  if (left < right) return -1;
  if (left > right) return 1;
  // NaN equals itself, and comes before every other number.
  return Number(Number.isNaN(right)) - Number(Number.isNaN(left));
}

/** By code points, as UTF-8 sorts. JavaScript's `<` goes by UTF-16, which puts an emoji before U+FFFD. */
export function compareStrings(left: string, right: string): number {
  let at = 0;
  while (at < left.length && left.charCodeAt(at) === right.charCodeAt(at)) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}

function compareLists(left: ArrayLike<unknown>, right: ArrayLike<unknown>, depth: number): number {
  for (let at = 0; at < left.length && at < right.length; at++) {
    const order = compare(left[at], right[at], depth + 1);
    if (order) return order;
  }
  return left.length - right.length;
}

function namesIn(doc: Doc): string[] {
  return Object.keys(doc).filter((name) => doc[name] !== undefined);
}

/** Field by field, so their order counts: first the kind of the value, then the name, then the value. */
function compareObjects(left: Doc, right: Doc, depth: number): number {
  const [leftNames, rightNames] = [namesIn(left), namesIn(right)];
  for (let at = 0; at < leftNames.length && at < rightNames.length; at++) {
    const [one, other] = [left[leftNames[at]], right[rightNames[at]]];
    const order =
      kindOf(one) - kindOf(other) || compareStrings(leftNames[at], rightNames[at]) || compare(one, other, depth + 1);
    if (order) return order;
  }
  return leftNames.length - rightNames.length;
}

/** Negative, zero or positive. A missing value equals `null`. */
export function compare(left: unknown, right: unknown, depth = 0): number {
  if (left === right) return 0;
  const kind = kindOf(left);
  const order = kind - kindOf(right);
  // Two instances that each hold themselves would never be done with.
  if (order || depth > 3 * MAX_DEPTH) return order || 1;
  switch (kind) {
    case Kind.NULL:
      return 0;
    case Kind.NUMBER:
      return compareNumbers(left as number, right as number);
    case Kind.STRING:
      return compareStrings(left as string, right as string);
    case Kind.OBJECT:
      return compareObjects(left as Doc, right as Doc, depth);
    case Kind.ARRAY:
      return compareLists(left as unknown[], right as unknown[], depth);
    case Kind.BYTES:
      return (left as Uint8Array).length - (right as Uint8Array).length || compareLists(left as [], right as [], depth);
    case Kind.BOOLEAN:
    case Kind.DATE:
      return compareNumbers(Number(left), Number(right));
    default:
      return 1;
  }
}

export function isEqual(left: unknown, right: unknown): boolean {
  return left === right || (typeof left !== 'string' && compare(left, right) === 0);
}

/** Unlike `isEqual`, this tells a missing value from `null`. */
export function isSame(left: unknown, right: unknown): boolean {
  return (left === undefined) === (right === undefined) && isEqual(left, right);
}

/** A text that two stored values share only if they are equal. */
export function fingerprint(value: unknown): string {
  switch (kindOf(value)) {
    case Kind.NULL:
      return 'null';
    case Kind.STRING:
      return JSON.stringify(value);
    case Kind.OBJECT:
      return `{${Object.entries(value as Doc).map(fingerprint)}}`;
    case Kind.ARRAY:
      return `[${(value as unknown[]).map(fingerprint)}]`;
    case Kind.BYTES:
      return `<${(value as Uint8Array).join()}>`;
    case Kind.DATE:
      return `@${Number(value)}`;
    default:
      return String(value);
  }
}
