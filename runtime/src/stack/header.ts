// The `Name: message` that starts a stack on V8 and Duktape.
import type { Bag } from '../engine';
import { conceal } from '../engine/objects';
import { canCapture } from './capture';

let isLazy: boolean | undefined;

/** Whether a header shows the message as it is when the stack is first read, as on Node, or as it was at capture. */
function hasLazyHeader(): unknown {
  if (isLazy === undefined) {
    const probe = Error();
    probe.message = 'late';
    isLazy = /^Error: late/.test(`${probe.stack}`);
  }
  return isLazy && canCapture();
}

export function headerOf(error: unknown): string {
  return Error.prototype.toString.call(error);
}

/** What follows the header that was written for `message`, or nothing if `stack` has no such header. */
export function afterHeader(stack: unknown, message: unknown): string | undefined {
  if (typeof stack !== 'string' || !stack) return undefined;
  const header = (/^[^\n:@]*(: )?/.exec(stack) as string[])[0] + (message === undefined ? '' : message);
  return `${stack}\n`.slice(0, header.length + 1) === `${header}\n` ? stack.slice(header.length) : undefined;
}

/** Brings the header up to date after a constructor changed the name, or the message from `message`. */
export function refreshHeader(error: Bag, message: unknown): void {
  try {
    if (hasLazyHeader()) return;
    // Chromium leaves out a message that is not a string.
    const frames = afterHeader(error.stack, message) ?? afterHeader(error.stack, '');
    if (frames !== undefined) conceal(error, 'stack', headerOf(error) + frames);
  } catch {
    // The error is frozen, or its message cannot be made a string.
  }
}
