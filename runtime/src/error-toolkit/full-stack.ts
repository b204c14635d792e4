import { unwrap } from '../codec/class-records';
import { isError, isErrorLike, MAX_DEPTH, newMemory, read, textOf } from '../codec/inspect';
import { writeJson } from '../codec/json';
import { type Bag, isFunction, isObject } from '../engine';
import { linksOf, MAX_DISTANCE } from './links';
import { readable } from './readable';

interface Entry {
  value: unknown;
  label: string;
  depth: number;
  distance: number;
}

function titleOf(error: Bag): string {
  const name = textOf(read(error, 'name') || 'Error');
  const message = read(error, 'message');
  return message === undefined || message === '' ? name : `${name}: ${textOf(message)}`;
}

/** The stack, under a header of our own where the engine wrote none or the message has changed since. */
function describe(error: Bag): string {
  const stack = read(error, 'stack');
  const title = titleOf(error);
  if (typeof stack !== 'string' || !stack) return title;
  const message = title.slice(title.indexOf(': ') + 1);
  const start = message === title ? 0 : stack.indexOf(': ') + 1;
  // JavaScriptCore ends without a line break, and SpiderMonkey with one.
  const text = stack.slice(-1) === '\n' ? stack.slice(0, -1) : stack;
  return stack.slice(start, start + message.length) === message ? text : `${title}\n${text}`;
}

function describeData(value: unknown): string {
  return isObject(value) && !isFunction(value) ? writeJson(readable(value)) : textOf(value);
}

function isShownAsError(value: unknown): value is Bag {
  return isError(value) || (isObject(value) && typeof read(value, 'stack') === 'string' && isErrorLike(value));
}

/** The stack of an error, then those of its aggregated and suppressed errors, indented, then that of its cause. */
export function fullStack(error: unknown): string {
  const seen = newMemory<boolean>();
  const parts: string[] = [];
  const pending: Entry[] = [{ value: error, label: '', depth: 0, distance: 0 }];

  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const depth = entry.depth;
    const value = isError(entry.value) ? unwrap(entry.value) : entry.value;
    let text: string;
    if (!isShownAsError(value)) text = describeData(value);
    else if (seen.get(value)) text = `[Shown above: ${titleOf(value).split('\n', 1)[0].slice(0, 200)}]`;
    else if (depth > MAX_DEPTH) text = `[Not shown: nested more than ${MAX_DEPTH} levels deep]`;
    else if (entry.distance > MAX_DISTANCE) text = `[Not shown: more than ${MAX_DISTANCE} causes]`;
    else {
      seen.set(value, true);
      text = describe(value);
      const links = linksOf(value);
      for (let link = links.pop(); link; link = links.pop()) {
        const inner = link.isCause ? depth : depth + 1;
        pending.push({ value: link.value, label: link.label, depth: inner, distance: entry.distance + 1 });
      }
    }
    const indent = Array(depth + 1).join('  ');
    parts.push(indent + entry.label + (indent ? text.split('\n').join(`\n${indent}`) : text));
  }
  return parts.join('\n');
}
