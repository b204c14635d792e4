import type { Collection, Db } from 'mongodb';
import { A_NAME, AN_OBJECT, checkOptions, expect } from '../../options';
import type { Query } from '../../query/arrange';
import type { Doc } from '../../values/documents';
import type { BackEnd, Index, Layout, Signal, Table } from '../table';
import { type Connection, connectionByDb, connectionByUrl } from './connection';
import { Documents, sortOf } from './documents';
import { type Action, translated } from './errors';
import { checkSlow, type SlowOptions, watcher } from './slow';
import { byKey, insert, patch, type Session, update } from './writes';

interface MongoOptions {
  slow?: SlowOptions;
}

const BATCH_SIZE = 1000;
const INDEX_OPTIONS_CONFLICT = 85;
const INDEX_KEY_SPECS_CONFLICT = 86;

async function createIndex(collection: Collection<Doc>, { fields, unique }: Index, key: string): Promise<void> {
  const specification = sortOf(fields, key);
  if (specification.size === 1 && specification.has('_id')) return;
  try {
    await collection.createIndex(specification, unique ? { unique } : {});
  } catch (error) {
    if (![INDEX_OPTIONS_CONFLICT, INDEX_KEY_SPECS_CONFLICT].includes((error as { code: number }).code)) throw error;
    // Another program may have made the same index under a name of its own.
    const wanted = JSON.stringify([...specification]);
    const serves = (await collection.indexes()).some(
      (index) => JSON.stringify(Object.entries(index.key)) === wanted && (index.unique || !unique),
    );
    if (!serves) throw error;
  }
}

function mongoTable(
  connection: Connection,
  name: string,
  { slow }: MongoOptions,
  layout: Layout,
): Table<Collection<Doc>> {
  const collection = connection.db.collection<Doc>(name);
  const watch = slow && watcher(collection, slow);
  let indexes: Index[] = [];
  let opening: Promise<Session> | undefined;

  function timed<Result>(filter: Doc, options: Doc, work: () => Promise<Result>): Promise<Result> {
    if (!watch) return work();
    const start = performance.now();
    return work().then((result) => watch(filter, options, performance.now() - start).then(() => result));
  }

  async function open(): Promise<Session> {
    try {
      const documents = new Documents(layout.key, await connection.open());
      return { collection, documents, layout, timed };
    } catch (error) {
      opening = undefined;
      throw translated(error, 'connect', name, layout.key);
    }
  }

  async function run<Result>(
    action: Action,
    signal: Signal,
    work: (session: Session) => Promise<Result>,
  ): Promise<Result> {
    opening ??= open();
    const session = await opening;
    signal?.throwIfAborted();
    try {
      return await work(session);
    } catch (error) {
      throw translated(error, action, name, layout.key);
    }
  }

  async function* batches(query: Query, signal: Signal): AsyncGenerator<Doc[]> {
    const { documents } = await run('read', signal, async (session) => session);
    const [filter, options] = [documents.filterOf(query.filter), documents.optionsOf(query, indexes)];
    const cursor = collection.find(filter, { ...options, batchSize: BATCH_SIZE, ...(signal && { signal }) });
    try {
      // Only the wait for the first batch is timed, since the pace of the rest is the caller's.
      let hasMore = await timed(filter, options, () => cursor.hasNext());
      for (; hasMore; hasMore = await cursor.hasNext()) yield cursor.readBufferedDocuments().map(documents.toRecord);
    } catch (error) {
      throw translated(error, 'read', name, layout.key);
    } finally {
      await cursor.close();
    }
  }

  return {
    raw: collection,
    holds: 'bson',
    batches,
    insert: (records, written, signal) => run('insert', signal, (session) => insert(session, records, written)),
    update: (changes, written, signal) => run('update', signal, (session) => update(session, changes, written, signal)),
    patch: (change, signal) => run('update', signal, async (session) => ({ record: await patch(session, change) })),

    prepare: () =>
      run('make an index', undefined, async () => {
        for (const index of layout.indexes) await createIndex(collection, index, layout.key);
        indexes = layout.indexes;
      }),

    async close() {
      const wasOpening = opening;
      opening = undefined;
      await wasOpening?.catch(() => {});
      await connection.close();
    },

    get: ({ key, seen }, signal) =>
      run('read', signal, async (session) => {
        // A secondary may not have heard yet of a record that the caller has written.
        const options = { ...(seen && { readPreference: 'primary' as const }), ...(signal && { signal }) };
        const document = await byKey(session, key, (filter) => collection.findOne(filter, options));
        return document && { record: session.documents.toRecord(document) };
      }),

    find: (query, signal) =>
      run('read', signal, async ({ documents }) => {
        const [filter, options] = [documents.filterOf(query.filter), documents.optionsOf(query, indexes)];
        const found = await timed(filter, options, () =>
          collection.find(filter, { ...options, ...(signal && { signal }) }).toArray(),
        );
        return found.map(documents.toRecord);
      }),

    count: (given, signal) =>
      run('read', signal, ({ documents }) => {
        const filter = documents.filterOf(given);
        return timed(filter, {}, () => collection.countDocuments(filter, signal && { signal }));
      }),

    remove: ({ key }, signal) =>
      run('remove', signal, async (session) =>
        Boolean(await byKey(session, key, async (filter) => (await collection.deleteOne(filter)).deletedCount > 0)),
      ),

    removeAll: (given, signal) =>
      run('remove', signal, async ({ documents }) => {
        const filter = documents.filterOf(given);
        return (await timed(filter, {}, () => collection.deleteMany(filter))).deletedCount;
      }),
  };
}

function isUrlOrDb(value: unknown): boolean {
  const db = value as Partial<Db> | undefined;
  if (typeof value === 'string') return /^mongodb(\+srv)?:\/\//.test(value);
  return typeof db?.collection === 'function' && typeof db.command === 'function';
}

export function mongodb(urlOrDb: string | Db, name: string, options: MongoOptions = {}): BackEnd<Collection<Doc>> {
  expect('The first argument of mongodb()', urlOrDb, [
    isUrlOrDb,
    "a mongodb:// URL or the driver's Db, such as client.db()",
  ]);
  expect('The name of the collection', name, A_NAME);
  checkOptions('mongodb()', options, { slow: AN_OBJECT });
  checkSlow(options.slow);
  const connect = (): Connection => (typeof urlOrDb === 'string' ? connectionByUrl(urlOrDb) : connectionByDb(urlOrDb));
  return { open: (layout) => mongoTable(connect(), name, options, layout) };
}
