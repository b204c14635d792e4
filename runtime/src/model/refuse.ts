import { type Refusal, refusal } from '../refusals/refuse';
import { type Path, pathText } from './path';
import rejections from './rejections.json';

type Code = keyof typeof rejections;

export function refuse(code: Code, ...details: unknown[]): never {
  throw refusal(rejections, code, details);
}

/** An error about a place in the data, which is the text's `{0}` and the error's `path`. */
export function errorAt(code: Code, path: Path, details: unknown[]): Error {
  const text = pathText(path);
  const shown = text.length > 200 ? `${text.slice(0, 100)} ... ${text.slice(-50)}` : text || 'the root';
  const error = refusal(rejections, code, [shown as unknown].concat(details));
  (error as Refusal & { path: string }).path = text;
  return error;
}

export function refuseAt(code: Code, path: Path, ...details: unknown[]): never {
  throw errorAt(code, path, details);
}

/** Data is walked by recursion, so its depth is bounded well within the call stack of every engine but MuJS. */
const MAX_DEPTH = 256;

export function checkDepth(path: Path): void {
  if (path && path.depth > MAX_DEPTH) refuseAt('NESTED_TOO_DEEP', path, MAX_DEPTH);
}
