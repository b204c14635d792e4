// The driver's errors as the store's own.
import { duplicate, failure } from '../../refuse';

interface DriverError extends Error {
  code?: unknown;
  keyPattern?: object;
}

const DUPLICATE_KEY = 11000;
/** Overflow, DollarPrefixedFieldName, CannotIndexParallelArrays, and the three for a document that is too large. */
const UNSTORABLE = [15, 52, 171, 10334, 17419, 17420];
const OUT_OF_DISK_SPACE = 14031;
/** BadValue, FailedToParse, and the two for a regular expression. */
const BAD_QUERY = [2, 9, 51091, 51108];
/** Also TypeMismatch, PathNotViable, ConflictingUpdateOperators, ImmutableField and CannotBackfillArray. */
const BAD_EDIT = [...BAD_QUERY, 14, 28, 40, 66, 249];

export type Action = 'connect' | 'make an index' | 'read' | 'insert' | 'update' | 'remove';

export function translated(error: unknown, action: Action, collection: string, key: string): unknown {
  const cause = error as DriverError;
  // The store's own refusals and a signal's reason pass.
  if (!/^(Mongo|BSON)/.test(cause?.name) && !(cause instanceof RangeError)) return error;
  const code = cause.code as number;
  const reason = cause.message.replace(/\/\/\S*@/g, '//');
  if (code === DUPLICATE_KEY) {
    const listed =
      /index: (\S+)/
        .exec(reason)?.[1]
        .split(/_-?1(?:_|$)/)
        .filter(Boolean) ?? [];
    const fields = cause.keyPattern ? Object.keys(cause.keyPattern) : listed;
    return duplicate(
      fields.map((name) => (/^_id_?$/.test(name) ? key : name)),
      { cause },
    );
  }
  if (code === OUT_OF_DISK_SPACE) return failure('STORAGE_FULL', [], { cause });
  // A bulk write keeps only the message of an error in serializing.
  const isUnsendable = /^(BSON|Range|MongoInvalidArgument)Error/.test(cause.name) || reason.endsWith('null bytes');
  if (UNSTORABLE.includes(code) || (isUnsendable && (action === 'insert' || action === 'update')))
    return failure('NOT_STORABLE', ['the record', reason], { cause });
  if (action === 'update' && BAD_EDIT.includes(code)) return failure('BAD_UPDATE', ['the record', reason], { cause });
  if ((action === 'read' || action === 'remove') && BAD_QUERY.includes(code))
    return failure('BAD_FILTER', ['records', reason], { cause });
  return failure('REQUEST_FAILED', [`The request to ${action} (collection ${collection})`, reason], { cause });
}
