// What a store asks of a back end. Names and values are the stored ones, and a record is never changed once handed over.
import type { Order, Query } from '../query/arrange';
import type { Filter } from '../query/read-filter';
import type { Edit } from '../query/read-update';
import type { Doc } from '../values/documents';
import type { Key } from '../values/keys';

export type Signal = AbortSignal | undefined;

export interface Index {
  fields: Order;
  unique: boolean;
}

/** What a back end is told of the records. */
export interface Layout {
  key: string;
  version: string | undefined;
  indexes: Index[];
  /** The stored name of a field. */
  storedName(field: string): string;
  /** The record with real dates where its class declares them and it has their text. */
  withDates(record: Doc): Doc;
}

export interface Found {
  record: Doc;
  /** Its strong ETag. */
  tag?: string | undefined;
}

export interface Target {
  key: Key;
  /** The record as the caller's instance last knew it. */
  seen?: Found | undefined;
}

export interface Change extends Target {
  edits: Edit[];
  /** The version that the record must still have. A record without one is at 0. */
  version?: number | undefined;
}

/** Says that the item at this position of a batch is written. Without `found`, the record is as it was sent. */
export type Written = (position: number, found?: Found) => void;

export interface Table<Raw = unknown> {
  readonly raw: Raw;
  /** `json` has only JSON's values, `values` also dates and bytes, and `bson` also the driver's own types. */
  readonly holds: 'json' | 'values' | 'bson';
  /** Whether a new record without a key gets one from the server. */
  readonly assignsKeys?: boolean;
  /** Connects and makes the indexes. It is called again if it failed. */
  prepare(): Promise<void>;
  close(): Promise<void>;

  get(target: Target, signal: Signal): Promise<Found | undefined>;
  find(query: Query, signal: Signal): Promise<Doc[]>;
  batches(query: Query, signal: Signal): AsyncIterable<Doc[]>;
  count(filter: Filter, signal: Signal): Promise<number>;

  insert(records: Doc[], written: Written, signal: Signal): Promise<void>;
  /** Writes what saves changed, which is only ever `$set` and `$unset`. */
  update(changes: Change[], written: Written, signal: Signal): Promise<void>;
  patch(change: Change, signal: Signal): Promise<Found>;
  remove(target: Target, signal: Signal): Promise<boolean>;
  removeAll(filter: Filter, signal: Signal): Promise<number>;
}

export interface BackEnd<Raw = unknown> {
  open(layout: Layout): Table<Raw>;
}

export function isStale(record: Doc, { version }: Change, layout: Layout): boolean {
  return version !== undefined && (record[layout.version as string] ?? 0) !== version;
}

/** The field of the record that a path starts in. */
export function rootOf(path: string): string {
  return path.split('.', 1)[0];
}
