// The driver, and the connection to one collection.
import type * as Driver from 'mongodb';
import { failure, refuse } from '../../refuse';
import { isObjectId } from '../../values/keys';

const OLDEST_DRIVER = 6;

export type ObjectIdClass = new (hex: string) => Driver.ObjectId;

export interface Connection {
  db: Driver.Db;
  /** Connects, and gives the class of ObjectId that this connection's driver accepts. */
  open(): Promise<ObjectIdClass>;
  close(): Promise<void>;
}

function checkVersion(version: string): void {
  if (Number.parseInt(version, 10) < OLDEST_DRIVER) refuse('BAD_DRIVER', version);
}

/** Loaded only when needed, so that its absence can be explained, and a `Db` may come from any copy. */
function loadDriver(): typeof Driver {
  let version: string;
  try {
    version = require('mongodb/package.json').version;
  } catch (cause) {
    throw failure('BAD_DRIVER', ['none'], { cause });
  }
  checkVersion(version);
  return require('mongodb');
}

export function connectionByUrl(url: string): Connection {
  const { MongoClient, ObjectId } = loadDriver();
  let client: Driver.MongoClient;
  try {
    client = new MongoClient(url);
  } catch (error) {
    // The driver's own error may quote the URL, or a piece of a password that it took for something else.
    const reason =
      url.includes('@') || /password|secret|token/i.test(url) ? 'Escape its password' : (error as Error).message;
    refuse('BAD_OPTION', 'The URL of mongodb()', `one that the driver accepts. ${reason}`);
  }
  return {
    db: client.db(),
    open: () => client.connect().then(() => ObjectId),
    close: () => client.close(),
  };
}

/** The `Db` stays its owner's to close. */
export function connectionByDb(db: Driver.Db): Connection {
  return {
    db,
    close: async () => {},
    async open() {
      const version = (db.client?.options as { metadata?: { driver?: { version?: string } } } | undefined)?.metadata
        ?.driver?.version;
      if (version) checkVersion(version);
      // A driver refuses the ObjectIds of another major version, and a `Db` does not lead to its driver. Its replies do.
      const id: unknown = (await db.command({ hello: 1 })).topologyVersion?.processId;
      return isObjectId(id) ? (id.constructor as ObjectIdClass) : loadDriver().ObjectId;
    },
  };
}
