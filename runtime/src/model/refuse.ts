import { type Path, pathText, refusalAt, stepsTo } from '../codec/path';
import { refusal } from '../refusals/refuse';
import rejections from './rejections.json';

type Code = keyof typeof rejections;

export function refuse(code: Code, ...details: unknown[]): never {
  throw refusal(rejections, code, details);
}

/** An error about a place in the data, which is the text's `{0}` and the error's `path`. */
export function errorAt(code: Code, path: Path, details: unknown[]): Error {
  return refusalAt(rejections, code, pathText(stepsTo(path)), details);
}

export function refuseAt(code: Code, path: Path, ...details: unknown[]): never {
  throw errorAt(code, path, details);
}

/** Data is walked by recursion, so its depth is bounded well within the call stack of every engine but MuJS. */
const MAX_DEPTH = 256;

export function checkDepth(path: Path): void {
  if (path && path.depth > MAX_DEPTH) refuseAt('NESTED_TOO_DEEP', path, MAX_DEPTH);
}
