import { isError, MAX_DEPTH, newMemory, read, textOf } from '../codec/inspect';
import { type Bag, isArray, isObject } from '../engine';
import { unwrap } from '../language/shape';

interface Entry {
  value: unknown;
  label: string;
  depth: number;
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
  try {
    return (isObject(value) && JSON.stringify(value)) || textOf(value);
  } catch {
    return textOf(value);
  }
}

function lengthOf(list: unknown): number {
  try {
    return isArray(list) ? list.length : 0;
  } catch {
    return 0;
  }
}

/** The stack of an error, then those of its aggregated errors, indented, then that of its cause. It never throws. */
export function fullStack(error: unknown): string {
  const seen = newMemory<boolean>();
  const parts: string[] = [];
  const pending: Entry[] = [{ value: error, label: '', depth: 0 }];

  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const depth = entry.depth;
    const value = isError(entry.value) ? unwrap(entry.value) : entry.value;
    let text: string;
    if (!isError(value)) text = describeData(value);
    else if (seen.get(value)) text = `[Shown above: ${titleOf(value).split('\n', 1)[0].slice(0, 200)}]`;
    else if (depth > MAX_DEPTH) text = `[Not shown: nested more than ${MAX_DEPTH} levels deep]`;
    else {
      seen.set(value, true);
      text = describe(value);
      const cause = read(value, 'cause');
      const errors = read(value, 'errors');
      const count = lengthOf(errors);
      const listed = errors as Bag;
      // `printf` gives the first of several errors as the cause too.
      if (cause !== undefined && !(count && read(listed, '0') === cause))
        pending.push({ value: cause, label: 'Caused by: ', depth });
      for (let at = count; at > 0; at--)
        pending.push({ value: read(listed, `${at - 1}`), label: `Error ${at} of ${count}: `, depth: depth + 1 });
    }
    const indent = Array(depth + 1).join('  ');
    parts.push(indent + entry.label + (indent ? text.split('\n').join(`\n${indent}`) : text));
  }
  return parts.join('\n');
}
