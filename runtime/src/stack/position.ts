// The properties in which some engines say where an error was made.
import { type Bag, hasDescriptors } from '../engine';
import { conceal, discard } from '../engine/objects';
import { stripFrames } from './text';

/** File, line and column, and then JavaScriptCore's names for them, which a base may well have used as fields. */
export const POSITIONS: string[] = ['fileName', 'lineNumber', 'columnNumber', 'sourceURL', 'line', 'column'];

/** A path may hold any character, so a frame is read from both ends. Duktape adds words after the parenthesis. */
const LOCATION = /^(?:\s+at (?:.*? \((?=.*:\d+\)[ a-z]*$))?|[^@]*@)(.*?):(\d+)(?::(\d+))?(?:\)[ a-z]*)?$/;

/** Makes way for a field of the same name, which must start unset and be listed, as the engine's property is not. */
export function releasePosition(error: Bag, key: string): void {
  discard(error, key);
  if (!(key in error)) return;
  if (hasDescriptors)
    Object.defineProperty(error, key, { value: undefined, writable: true, enumerable: true, configurable: true });
  else error[key] = undefined;
}

/**
 * Starts the stack of `holder` at the caller, and points there the file, line and column of `error`, if the engine's
 * own errors have them. `isClaimed` says which of those names the error uses for something else.
 */
export function restack(
  error: Bag,
  holder: Bag,
  probe: Error,
  ownFrames: number,
  isClaimed: (key: string) => unknown,
): void {
  let top: string | undefined;
  try {
    const lines = stripFrames(holder, probe, ownFrames);
    top = lines && (lines[+/^Error/.test(probe.stack as string)] || '');
    if (holder.stack === undefined && probe.stack) conceal(holder, 'stack', probe.stack);
  } catch {
    // The message cannot be made a string, so there can be no header.
  }
  const found: string[] = LOCATION.exec(`${top}`) || [];
  for (let at = 0; at < POSITIONS.length; at++) {
    const key = POSITIONS[at];
    if (!(key in probe)) continue;
    const part = found[at + 1];
    if (isClaimed(key)) releasePosition(error, key);
    else if (top !== undefined && at < 3) conceal(error, key, at ? +part || 0 : part || '');
  }
}
