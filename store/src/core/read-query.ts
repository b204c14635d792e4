// Reads the arguments of `find` and its kin.
import { type Layout, rootOf, type Signal } from '../back-ends/table';
import { CLASS } from '../mapping/mapping';
import { A_COUNT, A_SIGNAL, AN_OBJECT, checkOptions, type Expectation } from '../options';
import type { Order, Query } from '../query/arrange';
import { readFilter } from '../query/read-filter';
import { enter, type Place, reject, rootScope, type Scope } from '../query/scope';
import type { Doc } from '../values/documents';

export interface CallOptions {
  signal?: Signal;
}

export interface FindOptions extends CallOptions {
  sort?: Doc;
  skip?: number;
  limit?: number;
  fields?: string[];
}

const FIND_OPTIONS: Record<string, Expectation> = {
  sort: AN_OBJECT,
  skip: A_COUNT,
  limit: A_COUNT,
  fields: [(value) => Array.isArray(value) && value.every((name) => typeof name === 'string'), 'an array of names'],
  signal: A_SIGNAL,
};

export function readSignal(method: string, options: CallOptions | undefined): Signal {
  checkOptions(method, options, { signal: A_SIGNAL });
  return options?.signal;
}

export function readOrder(root: Place, directions: Doc, code: Scope['code']): Order {
  return Object.entries(directions).map(([name, direction]) => {
    const { scope, path } = enter(rootScope(code, root), name);
    return [path, direction === 1 || direction === -1 ? direction : reject(scope, 'a direction is 1 or -1')];
  });
}

function withoutTies(sort: Order, key: string): Order {
  return sort.some(([path]) => path === key) ? sort : [...sort, [key, 1]];
}

export function readQuery(
  method: string,
  root: Place,
  layout: Layout,
  filter: unknown,
  options: FindOptions | undefined,
): Query {
  checkOptions(method, options, FIND_OPTIONS);
  const scope = rootScope('BAD_FILTER', root);
  const { skip = 0, fields } = options ?? {};
  const limit = method === 'first' ? Math.min(options?.limit ?? 1, 1) : options?.limit;
  const sort = readOrder(root, options?.sort ?? {}, 'BAD_FILTER');
  // A part of a field would be saved as the whole of it, so a dotted name loads the whole.
  const loaded = fields?.map((name) => rootOf(enter(scope, name).path));
  return {
    filter: readFilter(scope, filter === undefined ? {} : filter),
    sort: sort.length || skip || limit !== undefined ? withoutTies(sort, layout.key) : sort,
    skip,
    limit,
    fields: loaded && [...new Set([layout.key, layout.version ?? CLASS, CLASS, ...loaded])],
  };
}
