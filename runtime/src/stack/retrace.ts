// Takes constructors off the top of a stack that other code has made. What happened decides: if the line that said `new`
// is among the frames, all above it ran inside the construction. Any other stack was borrowed or cut on purpose.
import type { Bag, Fn } from '../engine';
import { lookUp } from '../engine/objects';
import { canCapture } from './capture';

/** `    at name (file:1:2)` or `name@file:1:2`. */
function isFrame(text: string): boolean {
  return /^\s+at |^[^:\n]*@/m.test(text);
}

function framesOf(probe: Error): string[] {
  return `${probe.stack}`.replace(/^Error.*\n?|\n$/g, '').split('\n');
}

/**
 * The frames below the two that made `probe`, where the engine cannot skip frames. They are counted, never found by name,
 * so no minifier may be able to inline the function that made it.
 */
export function countedCallers(probe: Error): string[] {
  return framesOf(probe).slice(2);
}

/** The frames from the caller of `above` down. `probe` must have been made by a function that `above` called. */
export function callersOf(above: Fn, probe: Error): string[] {
  if (!canCapture()) return countedCallers(probe);
  Error.captureStackTrace(probe, above);
  return framesOf(probe);
}

/** Engines that indent their frames write a header above them. */
function headerFor(error: object, callers: string[]): string {
  return /^\s/.test(callers[0]) ? `${Error.prototype.toString.call(error)}\n` : '';
}

/** Whether the stack shows that `error` was not made by the present call. One with another's header shows nothing. */
export function isFromElsewhere(error: Bag, callers: string[]): boolean {
  const stack = `${error.stack}`;
  return isFrame(stack) && stack.indexOf(headerFor(error, callers)) === 0 && stack.split('\n').indexOf(callers[0]) < 0;
}

/** A stack that other code works out on demand is that code's to keep. */
function isComputed(error: object): unknown {
  const { get } = lookUp(error, 'stack');
  return get && get !== lookUp(Error(), 'stack').get;
}

/** Whether the stack is just what `Error.captureStackTrace` would make of these frames. */
export function isAsCaptured(error: Bag, frames: string[]): unknown {
  if (!canCapture() || isComputed(error) || lookUp(error, 'stack').enumerable) return false;
  return error.stack === [Error.prototype.toString.call(error)].concat(frames).join('\n');
}

/** Whether it is a header such as engines write: a name, with or without the message. */
function isPlainHeader(header: string, message: unknown): boolean {
  // Hermes calls an object that is no real error `[object Object]`.
  const rest = header.replace(/^[^\s:]+( Object])?/, '');
  return rest === '\n' || rest === `: ${message}\n`;
}

/**
 * Starts the stack at `callers[0]`, and brings a plain header up to date. Text that was added to the stack stays, and
 * frames that were taken out stay out. Reports whether there was nothing to do, and no sign that there ever will be.
 */
export function retrace(holder: Bag, callers: string[]): boolean {
  if (isComputed(holder)) return true;

  const stack = `${holder.stack}`;
  const current = headerFor(holder, callers);
  // A message may hold the frames of another error.
  const written = current && (stack.indexOf(current) ? stack.slice(0, stack.search(/\n\s+at /) + 1) : current);
  const header = isPlainHeader(written, holder.message) ? current : written;
  const frames = stack.slice(written.length).split('\n');
  const extra = frames.indexOf(callers[0]);
  // Under another message is the stack of an error that a constructor caught, or made to borrow from.
  const isBorrowed = current.indexOf(header.replace(/^[^:\n]*:? ?(.*)[\s\S]*/, '$1')) < 0;
  if (extra < 0 || isBorrowed || !frames.slice(0, extra + 1).every(isFrame)) return !isFrame(stack);

  let end = extra;
  while (end < frames.length && frames[end] === callers[end - extra]) end++;
  // If the frames reach the engine's limit, those that the constructors pushed past it come back.
  const isFull = end >= callers.length;
  const value = header + (isFull ? callers.concat(frames.slice(end)) : frames.slice(extra)).join('\n');
  if (value !== stack) Object.defineProperty(holder, 'stack', { value, writable: true, configurable: true });
  return value === stack;
}
