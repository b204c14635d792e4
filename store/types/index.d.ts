import type { Instance } from '../../runtime/types/instance.js';
import type { Problem } from '../../runtime/types/model.js';
import type { BackEnd, memory } from './back-ends.js';
import type { FieldName, Filter, Sort, Update } from './query.js';

export type { BackEnd, RestHandle, RestOptions } from './back-ends.js';
export { memory, rest, webStorage } from './back-ends.js';
export type { Filter, Joins, Op, Operators, Sort, Update } from './query.js';
export { op } from './query.js';

type Test<Item> = (item: Item, index: number) => unknown;

/** An array whose items can be picked by a store's filters, or by a function. */
export declare class Collection<Item = unknown> extends Array<Item> {
  static from<Item>(items: Iterable<Item> | ArrayLike<Item>): Collection<Item>;
  static from<Given, Item>(
    items: Iterable<Given> | ArrayLike<Given>,
    map: (given: Given, index: number) => Item,
  ): Collection<Item>;
  static of<Item>(...items: Item[]): Collection<Item>;
  first(filter?: Filter<Item> | Test<Item>): Item | undefined;
  where(filter: Filter<Item> | Test<Item>): this;
  /** Takes the matching items out of this array, and gives them. No store is touched. */
  remove(filter: Filter<Item> | Test<Item>): this;
}

export interface CallOptions {
  signal?: AbortSignal | undefined;
}

export interface FindOptions<Item> extends CallOptions {
  sort?: Sort<Item> | undefined;
  skip?: number | undefined;
  limit?: number | undefined;
  /** The fields to load, beside the key. The others keep their defaults, which are never saved over the record's. */
  fields?: readonly FieldName<Item>[] | undefined;
}

type AnyClass = (abstract new (...args: never) => unknown) | ((...args: never) => void);

export interface StoreOptions<Item, KeyName = FieldName<Item>, Found = Collection<Item>> {
  /** The field that identifies a record: `'id'` by default. */
  key?: KeyName | undefined;
  /** A field that counts saves. A save from a stale copy is refused with `CONFLICT`. */
  version?: FieldName<Item> | undefined;
  indexes?: readonly { fields: Sort<Item>; unique?: boolean | undefined }[] | undefined;
  /** The subclasses that may be stored, in a list or by the names that `_class` has for them. */
  subclasses?: readonly AnyClass[] | { readonly [name: string]: AnyClass } | undefined;
  /** The subclass of `Collection` that `find` gives. */
  collection?: (new (...args: never) => Found) | undefined;
}

export interface Store<Item, Key = string | number, Found = Collection<Item>, Raw = unknown> {
  /** The back end's own handle. */
  readonly raw: Raw;
  get(key: Key, options?: CallOptions): Promise<Item | undefined>;
  find(filter?: Filter<Item>, options?: FindOptions<Item>): Promise<Found>;
  first(filter?: Filter<Item>, options?: FindOptions<Item>): Promise<Item | undefined>;
  count(filter?: Filter<Item>, options?: CallOptions): Promise<number>;
  /** Holds one batch at a time. */
  each(filter?: Filter<Item>, options?: FindOptions<Item>): AsyncGenerator<Item, void, undefined>;
  /** Validates, then inserts the instance or writes what has changed. */
  save<Given extends Item>(instance: Given, options?: CallOptions): Promise<Given>;
  saveAll<Given extends Iterable<Item>>(instances: Given, options?: CallOptions): Promise<Given>;
  /** Applies the update to the record, and gives the instance as it then is. */
  patch<Given extends Item>(instance: Given, update: Update<Item>, options?: CallOptions): Promise<Given>;
  patch(instanceOrKey: Item | Key, update: Update<Item>, options?: CallOptions): Promise<Item>;
  /** Whether the record was there. */
  remove(instanceOrKey: Item | Key, options?: CallOptions): Promise<boolean>;
  /** How many records went. `removeAll({})` empties the store. */
  removeAll(filter: Filter<Item>, options?: CallOptions): Promise<number>;
  /** Resolves once the store is connected and its indexes exist. */
  ready(): Promise<void>;
  /** Waits for the writes under way, and releases what the store itself opened. */
  close(): Promise<void>;
}

/** A key whose default is only `undefined` or `null` has no other type to go by, even once it is saved. */
type KeyOf<Item, Name> = Name extends keyof Item
  ? [Item[Name]] extends [null | undefined]
    ? string | number | Item[Name]
    : NonNullable<Item[Name]>
  : string | number;

type RawOf<Given> = Given extends BackEnd<infer Raw> ? Raw : never;

/** Keeps the instances of a class in a back end, by default `memory()`. */
export declare function store<
  Type extends AnyClass,
  Given extends BackEnd = ReturnType<typeof memory>,
  KeyName extends FieldName<Instance<Type>> = never,
  Found extends readonly unknown[] = Collection<Instance<Type>>,
>(
  type: Type,
  backEnd?: Given,
  options?: StoreOptions<Instance<Type>, KeyName, Found>,
): Store<Instance<Type>, KeyOf<Instance<Type>, [KeyName] extends [never] ? 'id' : KeyName>, Found, RawOf<Given>>;

/** What a store rejects with. */
export interface StoreError extends Error {
  code:
    | 'BAD_OPTION'
    | 'BAD_FILTER'
    | 'BAD_UPDATE'
    | 'BAD_DRIVER'
    | 'UNLISTED_CLASS'
    | 'NOT_STORABLE'
    | 'INVALID'
    | 'DUPLICATE'
    | 'NOT_FOUND'
    | 'CONFLICT'
    | 'DAMAGED'
    | 'STORAGE_FULL'
    | 'REQUEST_FAILED';
  key?: string | number;
  /** Of `INVALID`: what is wrong, and with which instance. */
  problems?: Problem[];
  instance?: object;
  /** Of `DUPLICATE`: the stored names in the index, where the back end tells them. */
  fields?: string[];
  /** The HTTP status, if there was a reply. */
  status?: number;
  cause?: unknown;
}
