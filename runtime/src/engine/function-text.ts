// The questions that only a function's text can answer. Comments, minifiers and coverage tools all change that text, and
// some engines hide it, so a wrong answer here must never be worse than a missed repair.
import type { Constructor } from './index';

function textHas(fn: unknown, pattern: RegExp): boolean {
  return pattern.test(textHas.toString.call(fn));
}

/** No where the text is hidden, so the caller must be able to treat a class as a function. */
export function isNativeClass(type: unknown): boolean {
  return textHas(type, /^class/);
}

/** Whether it is the engine's, and makes an error when it is called. The DOM's error types have a `code`, and need `new`. */
export function isBuiltIn(type: Constructor): boolean {
  return textHas(type, /^\s*function \w+\(\)\W+\[native/) && !('code' in type.prototype);
}

/** Whether calling it on an object may not do what `new` does. Yes where the text is hidden: `new` suits any constructor. */
export function needsNew(type: unknown): boolean {
  return textHas(type, /^class|new\.target|\[(native |byte)code/);
}

/** Whether only `new` can run it for a child. Where the text is hidden, a class shows by its read-only `prototype`. */
export function followsNewTarget(type: Constructor): boolean {
  if (!textHas(type, /\[bytecode/)) return needsNew(type);
  return !Object.getOwnPropertyDescriptor(type, 'prototype')?.writable;
}

/** Whether it takes a stack that has constructors on top: `captureStackTrace(this[, Itself])`, or `new Error()`. */
export function pinsStack(type: Constructor): boolean {
  return textHas(type, /StackTrace\W+[\w, ]+\)|new Error\(\)/);
}
