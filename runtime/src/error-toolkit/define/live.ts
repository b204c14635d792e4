// A `message` and a `stack` that follow the error's fields.

import { unwrap } from '../../codec/class-records';
import { read } from '../../codec/inspect';
import { SETTINGS, TEMPLATE } from '../../codec/keys';
import { type Bag, create, defineAccessor, type Fn, hasOwn, isArray } from '../../engine';
import { LIVE } from '../../engine/keys';
import { conceal, discard } from '../../engine/objects';
import { refuse } from '../../refusals/refuse';
import { afterHeader, headerOf } from '../../stack/header';
import { REFUSALS } from './refusals';
import { isTemplate, type Settings } from './settings';
import { asText, expandedText, messageFor, notesFor, showsGiven } from './text';

/** What the accessors need. It is an object apart, so that they work on a frozen error. */
export interface Trace {
  /** The text that the error was given. */
  given: unknown;
  /** Whether an assigned message has taken the template's place. */
  skipsTemplate: boolean;
  /** Whether `stack` is to be shown as it is. */
  isFixed: boolean;
  /** Whether a user's function is writing the message or the stack, and so must not be called again. */
  isWritingMessage: boolean;
  isWritingStack: boolean;
  /** As captured: the frames, under the header `Error` on engines that write one. */
  stack?: unknown;
}

/**
 * Gives a trace that header under any `Error.prepareStackTrace`, which takes the trace for the error.
 * It is inherited, since Node clones the trace when a worker throws, and an own function would stop that.
 */
const BARE_HEADER = { name: 'Error', message: '', toString: () => 'Error' };

export function traceOf(error: unknown): Trace {
  return (error as Bag).__trace as Trace;
}

function getMessage(this: unknown): string {
  const trace = traceOf(this);
  if (trace.isWritingMessage) return asText(trace.given);
  trace.isWritingMessage = true;
  try {
    return messageFor(this as Bag, trace.given, trace.skipsTemplate);
  } finally {
    trace.isWritingMessage = false;
  }
}

/** A message that adds to the present one, as after `error.message += text`, gets no second template or note. */
function setMessage(this: unknown, message: unknown): void {
  const error = this as Bag;
  const trace = traceOf(error);
  const present = read(error, 'message') as string;
  if (present && message === present) return;
  if (present && typeof message === 'string') {
    const isBefore = message.slice(0, present.length) === present;
    if (isBefore || message.slice(-present.length) === present) {
      const text = expandedText(error, trace.given, trace.skipsTemplate);
      trace.given = isBefore ? text + message.slice(present.length) : message.slice(0, -present.length) + text;
      trace.skipsTemplate = true;
      return;
    }
  }
  trace.given = message;
  trace.skipsTemplate = !showsGiven(error[TEMPLATE]);
}

/** What stands above the frames. */
function headOf(error: Bag, hasHeader: boolean): string[] {
  return (hasHeader ? [headerOf(error)] : []).concat(notesFor(error, (error[SETTINGS] as Settings).lines));
}

function writeStack(error: Bag, captured: string): unknown {
  const hasHeader = /^Error(: ?)?(\n|$)/.test(captured);
  const frames = hasHeader ? captured.replace(/^.*\n?/, '') : captured;
  const text = headOf(error, hasHeader)
    .concat(frames ? [frames] : [])
    .join('\n');
  const edit = (error[SETTINGS] as Settings).stack;
  const edited = edit?.(text.split('\n'), error);
  return isArray(edited) ? edited.join('\n') : typeof edited === 'string' ? edited : text;
}

function getStack(this: unknown): unknown {
  const trace = traceOf(this);
  const captured = trace.stack;
  if (typeof captured !== 'string' || trace.isFixed || trace.isWritingStack) return captured;
  trace.isWritingStack = true;
  try {
    return writeStack(this as Bag, captured);
  } finally {
    trace.isWritingStack = false;
  }
}

/** A stack that starts with the error's present header stays live, as after `error.stack += text`. */
function setStack(this: unknown, stack: unknown): void {
  const trace = traceOf(this);
  const head = headOf(this as Bag, true).join('\n');
  const staysLive =
    typeof stack === 'string' &&
    !((this as Bag)[SETTINGS] as Settings).stack &&
    `${stack}\n`.slice(0, head.length + 1) === `${head}\n`;
  trace.isFixed = !staysLive;
  conceal(trace, 'stack', staysLive ? `Error${stack.slice(head.length)}` : stack);
}

/** Installs the accessors, and gives the object on which the stack is to be captured. */
export function makeLive(this: unknown): Trace {
  const error = this as Bag;
  const trace = create(BARE_HEADER) as Bag & Trace;
  trace.given = hasOwn(error, 'message') ? error.message : undefined;
  trace.skipsTemplate = trace.isFixed = trace.isWritingMessage = trace.isWritingStack = false;
  // V8 formats a stack that is redefined, but not one that is deleted.
  discard(error, 'message');
  discard(error, 'stack');
  conceal(error, '__trace', trace);
  defineAccessor(error, 'stack', getStack, setStack);
  defineAccessor(error, 'message', getMessage, setMessage);
  return trace;
}

/** On an engine without accessors, the message and the stack are written once. */
export function settle(error: Bag): void {
  if (hasOwn(error, 'message') || !traceOf(error)) return;
  error.message = asText(traceOf(error).given);
  error.message = getMessage.call(error);
  if (traceOf(error).stack) error.stack = getStack.call(error);
}

export function getTemplate(this: unknown): unknown {
  return (this as Bag)[TEMPLATE];
}

export const setTemplate: Fn = function (template) {
  const error = unwrap(this) as Bag;
  if (template !== undefined && !isTemplate(template)) refuse(REFUSALS, 'BAD_ERROR_TEMPLATE', error.name, template);
  if (hasOwn(error, 'constructor')) conceal(error, LIVE, makeLive);
  else if (traceOf(error)) traceOf(error).skipsTemplate = false;
  else {
    const stack = error.stack;
    const frames = afterHeader(stack, error.message);
    makeLive.call(error).stack = frames === undefined ? stack : `Error${frames}`;
  }
  conceal(error, TEMPLATE, template);
};
