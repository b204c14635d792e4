// A stack may get a truer header, and lose constructor frames from its top. All else in it is somebody's choice.
import { startsAtCaller } from '../observe/calls';
import { NO_STACK, type Stack } from '../observe/observation';
import { type Case, sourceNames, textOf, type Verdict } from './verdict';

/** The frames that stand between constructors once a compiler has lowered them. */
const LOWERING =
  /^(_?construct|apply|call|anonymous|_super|Wrapper|_?call_?[sS]uper|_createSuperInternal|ExtendableBuiltin|<.*>)$/;

/** What follows the name, if the header starts with one of these names. */
function afterName(header: string, names: (string | undefined)[]): string | undefined {
  const name = names.find((each) => each && (header === each || header.startsWith(`${each}: `)));
  return name === undefined ? undefined : header.slice(name.length);
}

function judgeHeader({ before, after, types }: Case, old: string, now: string, verdict: Verdict): void {
  if (old === now) return;
  const oldNames = [textOf(before.name), ...types.off.lineage, ...sourceNames(types)];
  const oldText = afterName(old, oldNames);
  // An error whose name is empty has its message alone for a title.
  const saidOnlyItsMessage =
    old === before.title || oldText === '' || oldText === afterName(before.title, [textOf(before.name)]);
  if (now === after.title && saidOnlyItsMessage) {
    verdict.repairs.add('header');
    return;
  }
  // The engine writes the header before a constructor can assign a name or a message, so a new one may lag too.
  const names = old === before.title ? [textOf(after.name)] : [textOf(after.name), ...sourceNames(types)];
  const isRenamed = oldNames.some((from) => from && names.some((to) => to && old.replace(from, () => to) === now));
  const isNamedAtLast = before.name === '""' && names.some((to) => now === `${to}${old}` || now === `${to}: ${old}`);
  if (!isRenamed && !isNamedAtLast) verdict.harm('header', old, now);
}

/** The frames above the caller that belong to no constructor, as when a parent keeps the stack of what it caught. */
function chosenFrames({ native, types }: Case): string[] {
  if (typeof native?.stack !== 'object') return [];
  const isConstructor = (frame: string): boolean =>
    /^new |\[as constructor\]/.test(frame) ||
    LOWERING.test(frame) ||
    types.native.lineage.includes(frame.split(/[./]/).pop() as string);
  return native.stack.above.filter((frame) => !isConstructor(frame));
}

function judgeFrames(subject: Case, old: Stack, now: Stack, verdict: Verdict): void {
  const frames = ({ above, callers }: Stack): string[] => [...above, ...callers];
  const chosen = chosenFrames(subject).filter((frame) => old.above.includes(frame));
  const keepsCallers = old.callers.every((frame, index) => now.callers[index] === frame);
  const onlyLosesConstructors =
    keepsCallers &&
    now.above.length <= old.above.length &&
    frames(now).length <= frames(old).length &&
    frames(now).length >= Math.min(frames(old).length, 1);
  // `captureStackTrace(this, this.constructor)` finds no such frame, and keeps none, in an error that lost its class.
  const wasCutByMistake = subject.before.identity !== subject.after.identity && !frames(old).length;
  const isSound = chosen.length
    ? chosen.every((frame) => now.above.includes(frame))
    : onlyLosesConstructors || wasCutByMistake;
  if (!isSound) verdict.harm('frames', frames(old).join(' < '), frames(now).join(' < '));
  else if (startsAtCaller(now) && !startsAtCaller(old)) verdict.repairs.add('frames');
}

export function judgeStack(subject: Case, wasErased: boolean, verdict: Verdict): void {
  const { before, after } = subject;
  const [old, now] = [before.stack, after.stack];
  if (typeof old === 'object' && typeof now === 'object') {
    judgeHeader(subject, old.header, now.header, verdict);
    judgeFrames(subject, old, now, verdict);
    verdict.mustStay('end of the stack', old.tail, now.tail);
  } else if (wasErased) {
    if (typeof now === 'object') verdict.repairs.add('bare field');
  } else if (old === NO_STACK && !before.isReal) {
    // An object that was never a real error had no stack to make a choice about.
    if (typeof now === 'object' && startsAtCaller(now)) verdict.repairs.add('frames');
  } else verdict.mustStay('stack', old, now);
}
