// The entries that MongoDB makes of a record for an index. It sorts by the same ones.
import { isPlain, isPosition, own } from '../values/documents';

/** The entry of an empty array, which is lower than `null` and differs from it. */
export const NO_ITEMS = Symbol('no items');

/** How far along a path the walk is. An array that ends the path gives its items, unless it `isWhole` or `isDone`. */
interface Cursor {
  value: unknown;
  rest: string[];
  /** It was picked by its position. */
  isWhole?: boolean;
  /** It is itself an item. */
  isDone?: boolean;
}

const MISSING: Cursor = { value: null, rest: [] };

/** Goes on until the path ends, or meets an array. */
function advance(cursor: Cursor): Cursor {
  const { value, rest } = cursor;
  if (!rest.length || Array.isArray(value)) return cursor;
  return isPlain(value) ? advance({ value: own(value, rest[0]), rest: rest.slice(1) }) : MISSING;
}

function intoItem({ value, rest, isWhole }: Cursor, item: unknown): Cursor {
  const items = value as unknown[];
  if (!rest.length) return { value: isWhole && items.length ? items : item, rest, isDone: true };
  if (!isPosition(rest[0]) || Number(rest[0]) >= items.length) return isPlain(item) ? { value: item, rest } : MISSING;
  return { value: items[Number(rest[0])], rest: rest.slice(1), isWhole: rest.length === 1 };
}

function entriesFrom(start: Cursor[], onParallelArrays: () => never): unknown[][] {
  const cursors = start.map(advance);
  const open = cursors.filter(({ value, isDone }) => Array.isArray(value) && !isDone);
  if (!open.length) return [cursors.map(({ value }) => value ?? null)];
  const items = open[0].value as unknown[];
  if (open.some(({ value }) => value !== items)) onParallelArrays();
  return (items.length ? items : [NO_ITEMS]).flatMap((item) =>
    entriesFrom(
      cursors.map((cursor) => (open.includes(cursor) ? intoItem(cursor, item) : cursor)),
      onParallelArrays,
    ),
  );
}

/** A value for each path, once for each item of the array on the way. Two different arrays have no such pairing. */
export function entriesOf(record: object, paths: string[][], onParallelArrays: () => never): unknown[][] {
  return entriesFrom(
    paths.map((rest) => ({ value: record, rest })),
    onParallelArrays,
  );
}
