// Stacks on engines where the text must be parsed. Our frames are counted, never found by name, which minifiers change.
import { conceal } from '../engine/objects';

/**
 * Gives `error` the stack of `probe` less its first `ownFrames` frames, and returns its header, if any, and frames.
 * The probe has no message, so no line of a message can pass for a frame. In an unknown format nothing is changed.
 */
export function stripFrames(error: object, probe: Error, ownFrames: number): string[] | undefined {
  const lines = `${probe.stack}`.split('\n');
  const firstFrame = +/^Error/.test(lines[0]);
  // `    at name (file:1:2)` or `name@file:1:2`, where the name and the column may be missing.
  if (!/^\s+at |@.*\d$/.test(lines[firstFrame])) return undefined;
  if (firstFrame) lines[0] = probe.toString.call(error);
  lines.splice(firstFrame, ownFrames);
  conceal(error, 'stack', lines.join('\n'));
  return lines;
}
