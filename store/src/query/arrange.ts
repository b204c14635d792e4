// Sorting, paging and choosing fields, for the back ends that have no database to do it.
import { refuse } from '../refuse';
import type { Doc } from '../values/documents';
import { compare } from '../values/order';
import { entriesOf, NO_ITEMS } from './index-keys';
import type { Filter } from './read-filter';

/** Stored paths, each with its direction. */
export type Order = [path: string, direction: 1 | -1][];

export interface Query {
  filter: Filter;
  /** It leaves no ties. It is empty only if there is neither `skip` nor `limit`. */
  sort: Order;
  skip: number;
  limit: number | undefined;
  /** The stored names to load, or nothing for all. */
  fields: string[] | undefined;
}

function compareEntries(left: unknown[], right: unknown[], sort: Order): number {
  for (let at = 0; at < sort.length; at++) {
    const order = Number(right[at] === NO_ITEMS) - Number(left[at] === NO_ITEMS) || compare(left[at], right[at]);
    if (order) return order * sort[at][1];
  }
  return 0;
}

/** A record with an array stands where its earliest item would. */
function sorted(records: Doc[], sort: Order): Doc[] {
  const paths = sort.map(([path]) => path.split('.'));
  const refuseArrays = (): never => refuse('BAD_FILTER', 'records', 'a sort cannot go by two arrays of one record');
  const earlier = (one: unknown[], other: unknown[]): unknown[] => (compareEntries(one, other, sort) > 0 ? other : one);
  return records
    .map((record) => ({ record, entry: entriesOf(record, paths, refuseArrays).reduce(earlier) }))
    .sort((left, right) => compareEntries(left.entry, right.entry, sort))
    .map(({ record }) => record);
}

export function arrange(matches: Doc[], { sort, skip, limit, fields }: Query): Doc[] {
  const page = sort.length ? sorted(matches, sort).slice(skip, skip + (limit ?? matches.length)) : matches;
  if (!fields) return page;
  return page.map((record) => Object.fromEntries(Object.entries(record).filter(([name]) => fields.includes(name))));
}
