import { abortable } from '../abortable';
import { memory } from '../back-ends/memory';
import type { BackEnd, Signal, Table, Target } from '../back-ends/table';
import type { Collection } from '../collection';
import { expect } from '../options';
import type { Query } from '../query/arrange';
import { type Filter, readFilter } from '../query/read-filter';
import { readUpdate } from '../query/read-update';
import { rootScope } from '../query/scope';
import { recordFailure } from '../refuse';
import { Turns } from '../turns';
import { type CallOptions, type FindOptions, readQuery, readSignal } from './read-query';
import { Saver } from './saver';
import { readSettings, type Settings, type StoreOptions } from './settings';
import { editsFor, keyOf, targetOf } from './targets';
import { identityOf, Tracker } from './tracker';

/** Its members are `#private`, so that logging a store shows no URL or header. */
class Store {
  readonly #settings: Settings;
  readonly #table: Table;
  readonly #tracker: Tracker;
  readonly #saver: Saver;
  readonly #turns = new Turns<object>();
  #preparing: Promise<void> | undefined;

  constructor(settings: Settings, table: Table) {
    this.#settings = settings;
    this.#table = table;
    this.#tracker = new Tracker(settings.mapping, settings.layout);
    this.#saver = new Saver(settings, table, this.#tracker);
  }

  get raw(): unknown {
    return this.#table.raw;
  }

  /** Vue wraps no object that has a tag, and private members cannot be reached through a Proxy. */
  get [Symbol.toStringTag](): string {
    return 'Store';
  }

  ready(): Promise<void> {
    this.#preparing ??= this.#table.prepare().catch((error) => {
      this.#preparing = undefined;
      throw error;
    });
    return this.#preparing;
  }

  async close(): Promise<void> {
    await this.#turns.settled();
    await this.#preparing?.catch(() => {});
    this.#preparing = undefined;
    await this.#table.close();
  }

  async get(key: unknown, options?: CallOptions): Promise<object | undefined> {
    const signal = readSignal('get', options);
    const target = { key: keyOf(this.#settings, key) };
    const found = await abortable(signal, () => this.#table.get(target, signal));
    return found && this.#tracker.load(found.record, undefined, found.tag);
  }

  async find(filter?: unknown, options?: FindOptions): Promise<Collection<object>> {
    const instances = await this.#find(this.#queryOf('find', filter, options), options?.signal);
    const collection = new this.#settings.Collection();
    for (const instance of instances) collection[collection.length] = instance;
    return collection;
  }

  async first(filter?: unknown, options?: FindOptions): Promise<object | undefined> {
    return (await this.#find(this.#queryOf('first', filter, options), options?.signal))[0];
  }

  async count(given: unknown = {}, options?: CallOptions): Promise<number> {
    const signal = readSignal('count', options);
    const filter = this.#filterOf(given);
    return abortable(signal, () => this.#table.count(filter, signal));
  }

  async *each(filter?: unknown, options?: FindOptions): AsyncGenerator<object, void> {
    const query = this.#queryOf('each', filter, options);
    const signal = options?.signal;
    signal?.throwIfAborted();
    if (query.limit === 0) return;
    for await (const records of this.#table.batches(query, signal)) {
      for (const record of records) {
        signal?.throwIfAborted();
        yield this.#tracker.load(record, query.fields);
      }
    }
  }

  async save<Instance>(instance: Instance, options?: CallOptions): Promise<Instance> {
    await this.#save([instance], readSignal('save', options));
    return instance;
  }

  async saveAll<Instances extends Iterable<unknown>>(instances: Instances, options?: CallOptions): Promise<Instances> {
    expect('The first argument of saveAll', instances, [
      (value) => Symbol.iterator in Object(value),
      'an array or an iterable',
    ]);
    await this.#save([...instances], readSignal('saveAll', options));
    return instances;
  }

  async patch(subject: unknown, update: unknown, options?: CallOptions): Promise<object> {
    const signal = readSignal('patch', options);
    const { mapping } = this.#settings;
    const given = readUpdate(rootScope('BAD_UPDATE', mapping.root), update);
    return this.#write(subject, signal, async (target) => {
      const edits = editsFor(this.#settings, target.key, given);
      const draft = mapping.isInstance(subject) && {
        instance: subject,
        plain: mapping.toRecord(subject),
        known: this.#tracker.get(subject),
      };
      await this.ready();
      signal?.throwIfAborted();
      const found = await (edits.length
        ? this.#table.patch({ ...target, edits }, signal)
        : this.#table.get(target, signal));
      if (!found) throw recordFailure('NOT_FOUND', target.key);
      if (!draft) return this.#tracker.load(found.record, undefined, found.tag);
      this.#tracker.patched(draft, found, edits);
      return draft.instance;
    });
  }

  async remove(subject: unknown, options?: CallOptions): Promise<boolean> {
    const signal = readSignal('remove', options);
    return this.#write(subject, signal, async (target) => {
      await this.ready();
      signal?.throwIfAborted();
      return this.#table.remove(target, signal);
    });
  }

  async removeAll(given: unknown, options?: CallOptions): Promise<number> {
    const signal = readSignal('removeAll', options);
    const filter = this.#filterOf(given);
    return this.#inTurn([{}], signal, async () => {
      await this.ready();
      signal?.throwIfAborted();
      return this.#table.removeAll(filter, signal);
    });
  }

  #filterOf(filter: unknown): Filter {
    return readFilter(rootScope('BAD_FILTER', this.#settings.mapping.root), filter);
  }

  #queryOf(method: string, filter: unknown, options: FindOptions | undefined): Query {
    return readQuery(method, this.#settings.mapping.root, this.#settings.layout, filter, options);
  }

  async #find(query: Query, signal: Signal): Promise<object[]> {
    const records = await abortable(signal, async () => (query.limit === 0 ? [] : this.#table.find(query, signal)));
    return records.map((record) => this.#tracker.load(record, query.fields));
  }

  #save(given: unknown[], signal: Signal): Promise<void> {
    const instances = new Map<object, object>();
    for (const instance of given) {
      this.#settings.mapping.checkClass(instance);
      instances.set(identityOf(instance as object), instance as object);
    }
    return this.#inTurn([...instances.keys()], signal, () =>
      this.#saver.save([...instances.values()], () => this.ready(), signal),
    );
  }

  /** The key of an instance is read in its turn, since a save before it may be about to give it one. */
  #write<Result>(subject: unknown, signal: Signal, work: (target: Target) => Promise<Result>): Promise<Result> {
    const turn = this.#settings.mapping.isInstance(subject) ? identityOf(subject) : {};
    return this.#inTurn([turn], signal, () => work(targetOf(this.#settings, this.#tracker, subject)));
  }

  /** A write without an instance takes a turn of its own, `{}`, so that `close` waits for it too. */
  #inTurn<Result>(subjects: object[], signal: Signal, work: () => Promise<Result>): Promise<Result> {
    return abortable(signal, () => this.#turns.take(subjects, work));
  }
}

export function store(type: unknown, backEnd: BackEnd = memory(), options?: StoreOptions): Store {
  const settings = readSettings(type, options);
  const isBackEnd = (): boolean => typeof backEnd?.open === 'function';
  expect('The second argument of store()', backEnd, [
    isBackEnd,
    'a back end: memory(), webStorage(), rest() or mongodb()',
  ]);
  const table = backEnd.open(settings.layout);
  settings.mapping.codec.holds = table.holds;
  return new Store(settings, table);
}
