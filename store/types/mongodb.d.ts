import type { Collection, Db, Document } from 'mongodb';
import type { BackEnd } from './back-ends.js';

export interface SlowQuery {
  collection: string;
  /** As MongoDB was sent it. */
  filter: Document;
  ms: number;
  /** `'slow'`, `'unindexed'`, or what `detect` gave. */
  reason: string;
  /** The winning plan of `explain`, unless the user may not ask for it. */
  plan: Document | undefined;
}

export interface MongoOptions {
  slow?:
    | {
        /** A query that takes this long is slow: 100 by default. */
        ms?: number | undefined;
        /** Replaces the search for a scan. It gives a reason, or `true`, for a plan that is to be reported. */
        detect?: ((plan: Document) => unknown) | undefined;
        /** By default a warning on the console. */
        report?: ((query: SlowQuery) => unknown) | undefined;
      }
    | undefined;
}

/** Keeps the records in a collection of MongoDB. A URL connects on first use, and a `Db` stays its owner's to close. */
export declare function mongodb(urlOrDb: string | Db, name: string, options?: MongoOptions): BackEnd<Collection>;
/** With the `Db` of another copy of the driver, such as Mongoose's. */
export declare function mongodb<Raw>(
  db: { collection(name: string): Raw; command(command: never): unknown },
  name: string,
  options?: MongoOptions,
): BackEnd<Raw>;
