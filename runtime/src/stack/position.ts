// The properties in which some engines say where an error was made.
import type { Bag } from '../engine';
import { conceal } from '../errors/objects';
import { stripFrames } from './text';

/** File, line and column, and then JavaScriptCore's names for them, which a base may well have used as fields. */
export const POSITIONS: string[] = ['fileName', 'lineNumber', 'columnNumber', 'sourceURL', 'line', 'column'];

/** A path may hold any character, so a frame is read from both ends. Duktape adds words after the parenthesis. */
const LOCATION = /^(?:\s+at (?:.*? \((?=.*:\d+\)[ a-z]*$))?|[^@]*@)(.*?):(\d+)(?::(\d+))?(?:\)[ a-z]*)?$/;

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
    top = stripFrames(holder, probe, ownFrames);
  } catch {
    // The message cannot be made a string, so there can be no header.
  }
  if (holder.stack === undefined && probe.stack) conceal(holder, 'stack', probe.stack);
  const found: string[] = LOCATION.exec(`${top}`) || [];
  for (let at = 0; at < POSITIONS.length; at++) {
    const key = POSITIONS[at];
    if (!(key in probe)) continue;
    const part = found[at + 1];
    // A field must be listed like any other, and the engine's property is not.
    if (isClaimed(key)) delete error[key];
    else if (top !== undefined && at < 3) conceal(error, key, at ? +part || 0 : part || '');
  }
}
