// Stacks on engines that can leave frames out by themselves.
import type { Bag, Fn } from '../engine';

const sample: Error & { line?: number; lineNumber?: number } = /* @__PURE__ */ Error();

/**
 * Whether `Error.captureStackTrace` can start a stack at the caller. Where errors have positions it cannot be relied
 * on: it leaves those alone, and JavaScriptCore overwrites its result when the stack is first read.
 */
export function canCapture(): unknown {
  return !(sample.line || sample.lineNumber) && Error.captureStackTrace;
}

function setLimit(limit?: number): void {
  try {
    if (canCapture()) Error.stackTraceLimit = limit as number;
  } catch {
    // A read-only limit costs a second capture and nothing else.
  }
}

/** Calls a built-in error constructor without the stack walk that `Error.captureStackTrace` would only repeat. */
export function withoutStack(type: Fn, args?: ArrayLike<unknown>): Bag {
  const limit = Error.stackTraceLimit;
  // With no limit at all V8 skips more work than with a limit of zero.
  setLimit();
  try {
    // The receiver is ignored, and this one compresses best.
    return type.apply(Error, args as unknown[]) as Bag;
  } finally {
    setLimit(limit);
  }
}
