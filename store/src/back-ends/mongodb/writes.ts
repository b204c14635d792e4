// Writes to one collection. Each acts on one document in one command, so the driver may retry it after a failover.
import type { Collection, MongoBulkWriteError, WriteError } from 'mongodb';
import { updateDocument } from '../../query/read-update';
import { recordFailure } from '../../refuse';
import type { Doc } from '../../values/documents';
import { type Change, type Layout, rootOf, type Signal, type Written } from '../table';
import { uniqueIndexes } from '../unique-index';
import { type Documents, withDriverPatterns } from './documents';
import { holdsHex, restoreIds } from './object-ids';

export interface Session {
  collection: Collection<Doc>;
  documents: Documents;
  layout: Layout;
  /** Runs a query, and has it reported if it was slow. */
  timed<Result>(filter: Doc, options: Doc, work: () => Promise<Result>): Promise<Result>;
}

/** How many saves of one batch are under way at a time. */
const CONCURRENT_UPDATES = 16;

/** Tries each `_id` that the key may stand for, since one equality is faster to look up than `$in`. */
export async function byKey<Result>(
  session: Session,
  key: Change['key'],
  work: (filter: Doc) => Promise<Result | null | false>,
): Promise<Result | undefined> {
  for (const _id of session.documents.idsOf(key)) {
    const filter = { _id };
    const result = await session.timed(filter, {}, () => work(filter));
    if (result) return result;
  }
  return undefined;
}

export async function insert({ collection, documents }: Session, records: Doc[], written: Written): Promise<void> {
  const batch = records.map((record) => documents.toDocument(record));
  let acknowledged = 0;
  try {
    await (batch.length === 1 ? collection.insertOne(batch[0]) : collection.insertMany(batch));
    acknowledged = batch.length;
  } catch (error) {
    // The batch is ordered, so all that come before a refused document are in.
    const { writeErrors, result } = error as Partial<MongoBulkWriteError>;
    const [first] = [writeErrors ?? []].flat() as WriteError[];
    if (first && !result?.getWriteConcernError()) acknowledged = first.index;
    throw error;
  } finally {
    for (let position = 0; position < acknowledged; position++) written(position);
  }
}

/** A hex string is written as an ObjectId where the document has them, which takes a look at the document. */
async function updateFor(session: Session, { key, edits }: Change): Promise<Doc> {
  const withHex = edits.filter(({ operand }) => holdsHex(operand));
  let restored = edits;
  if (withHex.length) {
    const projection = Object.fromEntries(withHex.map(({ path }) => [rootOf(path), 1]));
    const options = { projection, readPreference: 'primary' } as const;
    const stored = await byKey(session, key, (filter) => session.collection.findOne(filter, options));
    restored = restoreIds(edits, stored ?? {}, session.documents.Id);
  }
  return updateDocument(restored.map((edit) => (edit.operator === '$pull' ? withDriverPatterns(edit) : edit)));
}

async function updateOne(session: Session, change: Change): Promise<void> {
  const { collection, layout } = session;
  const { key, version } = change;
  const update = await updateFor(session, change);
  const guard = version === undefined ? {} : { [layout.version as string]: version || { $in: [0, null] } };
  const write = async (filter: Doc): Promise<boolean> => {
    const { acknowledged, matchedCount } = await collection.updateOne({ ...filter, ...guard }, update);
    return matchedCount > 0 || !acknowledged;
  };
  if (await byKey(session, key, write)) return;
  const options = { projection: { _id: 1 }, readPreference: 'primary' } as const;
  const exists = version !== undefined && (await byKey(session, key, (filter) => collection.findOne(filter, options)));
  throw recordFailure(exists ? 'CONFLICT' : 'NOT_FOUND', key);
}

/** A bulk write would not say which of its records were stale or gone. After a failure, no more are started. */
export async function update(session: Session, changes: Change[], written: Written, signal: Signal): Promise<void> {
  if (changes.length === 1) return updateOne(session, changes[0]).then(() => written(0));
  // One save may free a unique value for the next.
  const edits = changes.flatMap((change) => change.edits);
  const isOrdered = uniqueIndexes(session.layout, edits).length > 0;
  const errors: unknown[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < changes.length && !errors.length) {
      const position = next++;
      try {
        signal?.throwIfAborted();
        await updateOne(session, changes[position]);
        written(position);
      } catch (error) {
        errors.push(error);
      }
    }
  };
  await Promise.all(Array.from({ length: isOrdered ? 1 : Math.min(changes.length, CONCURRENT_UPDATES) }, work));
  if (errors.length) throw errors[0];
}

export async function patch(session: Session, change: Change): Promise<Doc> {
  const update = await updateFor(session, change);
  const document = await byKey(session, change.key, (filter) =>
    session.collection
      .findOneAndUpdate(filter, update, { returnDocument: 'after', includeResultMetadata: true })
      .then(({ value }) => value),
  );
  if (!document) throw recordFailure('NOT_FOUND', change.key);
  return session.documents.toRecord(document);
}
