// The refusals that several functions of classwright/model share.
import { type Path, pathText, refusalAt, stepsTo } from '../codec/path';
import type { Refusals } from '../refusals/refuse';

export const DEPTH_REFUSALS = {
  NESTED_TOO_DEEP: ['RangeError', 'The data at {0} is nested more than {1} levels deep; flatten it'],
};

export const WRITING_REFUSALS = {
  CYCLE: ['TypeError', "The data has a cycle at {0}{1}; leave that field out with 'static serialize', or store an id"],
  NOT_STORABLE: ['TypeError', "Cannot store {1} at {0}; convert the field or leave it out with 'static serialize'"],
  STORED_TWICE: ['TypeError', "Two fields at {0} would be stored as '{1}'; rename one in 'static serialize'"],
};

export const REVIVING_REFUSALS = {
  CANNOT_REVIVE: ['TypeError', 'Cannot revive the data at {0}: {1}'],
};

/** Data is walked by recursion, so its depth is bounded well within the call stack of every engine but MuJS. */
export const MAX_DEPTH = 256;

export function refuseAt<Table extends Refusals>(
  table: Table,
  code: keyof Table & string,
  path: Path,
  ...details: unknown[]
): never {
  throw refusalAt(table, code, pathText(stepsTo(path)), details);
}

export function refuseDepth(path: Path): never {
  return refuseAt(DEPTH_REFUSALS, 'NESTED_TOO_DEEP', path, MAX_DEPTH);
}
