import { MAX_DEPTH } from '../../codec/inspect';
import { type Path, refusalAt, stepsTo } from '../../codec/path';

const REFUSALS = {
  ERROR_TOO_DEEP: [
    'RangeError',
    'The error is nested more than {1} levels deep at {0}; shorten its chain of causes or its data',
  ],
};

/** A place in the serialized data, such as `error.errors.0`. */
export function placeOf(path: Path): string {
  return ['error' as unknown].concat(stepsTo(path)).join('.');
}

export function tooDeep(path: Path): never {
  throw refusalAt(REFUSALS, 'ERROR_TOO_DEEP', placeOf(path), [MAX_DEPTH]);
}
