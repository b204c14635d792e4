import type { CheckName, CheckResult } from '../../types';
import type { Cause } from './causes';
import { displayName, type Observation, type Plan, probeMessage, type Seen } from './probe';

export interface Verdict extends Pick<CheckResult, 'status' | 'expected' | 'actual'> {
  /** For a failure, what brought it about. */
  cause?: Cause;
}

/** A class as the modern, unminified build shows it. What differs between runs of that is random, and not compared. */
export interface Reference {
  plan: Plan;
  /** Declared `abstract`, so that only its subclasses are ever made. */
  isAbstract: boolean;
  first: Seen;
  repeats: Seen[];
}

interface Evidence extends Reference {
  seen: Seen;
  /** The engine's own `Error`. */
  control: Seen;
  canHideConstructors: boolean;
  minified: boolean;
  checksName: boolean;
}

const pass = (expected: string): Verdict => ({ status: 'pass', expected, actual: expected });
const fail = (expected: string, actual: string, cause: Cause): Verdict => ({ status: 'fail', expected, actual, cause });
export const skip = (reason: string): Verdict => ({ status: 'skip', expected: '', actual: reason });

/** Counters and times change from run to run. */
const sameButForDigits = (left = '', right = ''): boolean => left.replace(/\d+/g, '0') === right.replace(/\d+/g, '0');

function ownNames({ className, path }: Plan): string[] {
  return [className, path.at(-1) ?? ''].filter((name) => name !== '' && name !== 'default');
}

/** The name that the class or a parent chose, or else that of the class. */
function expectedName({ plan, first }: Reference): string {
  const own = ownNames(plan);
  if (first.name && (!plan.inheritsBuiltInName || own.includes(first.name))) return first.name;
  return own[0] ?? first.name ?? 'Error';
}

/** Our plugin may give a class its own name in place of a parent's, which is as right. */
function hasRightName(evidence: Evidence): boolean {
  const { name } = evidence.seen;
  return name === expectedName(evidence) || (name !== undefined && name === ownNames(evidence.plan)[0]);
}

const leavesNameToSubclasses = ({ isAbstract, plan }: Reference): boolean =>
  isAbstract && plan.inheritsBuiltInName === true;

/** Why a value is not what it is in the reference build. */
function causeOfChange({ seen, first, minified }: Evidence): Cause {
  if (!seen.isInstance && first.isInstance) return 'lost-prototype';
  return minified ? 'minified-name' : 'changed';
}

function causeOfWrongName(evidence: Evidence): Cause {
  if (evidence.seen.name === undefined) return 'bare-field';
  return evidence.first.name === expectedName(evidence) ? causeOfChange(evidence) : 'unnamed';
}

const causeOfNoStack = ({ seen }: Evidence): Cause => (seen.isReal ? 'bare-field' : 'imitation');

function causeOfThrow(thrown: string): Cause {
  return /without.*\bnew\b|with 'new'|requires 'new'|'new' operator/.test(thrown) ? 'native-parent' : 'throws';
}

function hasHeader({ stackStart = '', message = '' }: Seen, name: string): boolean {
  // Node's own errors put their code after the name.
  const rest = stackStart.startsWith(name) ? stackStart.slice(name.length).replace(/^ \[\w+\]/, '') : undefined;
  return rest !== undefined && (message === '' ? /^(: ?)?(\n|$)/.test(rest) : rest.startsWith(`: ${message}`));
}

const checks: Record<CheckName, (evidence: Evidence) => Verdict> = {
  instanceof({ seen, first, plan }) {
    const expected = 'an instance of the class and of each ancestor';
    const lost = [...(seen.isInstance ? [] : [displayName(plan)]), ...seen.lostAncestors];
    if (lost.length === 0) return pass(expected);
    return fail(
      expected,
      `not an instance of ${lost.join(', ')}`,
      first.isInstance ? 'lost-prototype' : 'other-object',
    );
  },

  subclass({ seen, first }) {
    const expected = 'an instance of the subclass';
    if (first.subclass.thrown) return skip(`the class refuses subclasses: ${first.subclass.thrown}`);
    if (seen.subclass.keepsIdentity) return pass(expected);
    const actual = seen.subclass.thrown ?? 'not an instance of the subclass';
    if (!seen.isInstance) return fail(expected, actual, first.isInstance ? 'lost-prototype' : 'other-object');
    return fail(expected, actual, seen.subclass.thrown ? 'subclass-throws' : 'pinned-prototype');
  },

  name(evidence) {
    const name = String(evidence.seen.name);
    if (hasRightName(evidence)) return pass(name);
    if (leavesNameToSubclasses(evidence)) return skip('the class is abstract, and leaves the name to its subclasses');
    return fail(expectedName(evidence), name, causeOfWrongName(evidence));
  },

  message(evidence) {
    const { seen, first, repeats } = evidence;
    if (seen.erasesMessage) return fail(first.message || probeMessage, String(seen.message), 'bare-field');
    if (!first.message) return seen.message ? pass(seen.message) : skip('the constructor takes no message');
    const isRight = repeats.every(({ message }) => sameButForDigits(first.message, message))
      ? sameButForDigits(seen.message, first.message)
      : seen.message;
    return isRight ? pass(seen.message as string) : fail(first.message, String(seen.message), causeOfChange(evidence));
  },

  'stack-header'(evidence) {
    const { seen, control, checksName } = evidence;
    if (!hasHeader(control, 'Error')) return skip("this engine's stacks have no header");
    const isNameSettled = !checksName || hasRightName(evidence) || leavesNameToSubclasses(evidence);
    const name = isNameSettled ? String(seen.name) : expectedName(evidence);
    const expected = seen.message ? `${name}: ${seen.message}` : name;
    if (hasHeader(seen, name)) return pass(expected);
    if (seen.stackStart === undefined) return fail(expected, 'no stack', causeOfNoStack(evidence));
    if (seen.borrowsStack) return skip('the class takes the stack of the error that it is given');
    const [header] = seen.stackStart.split('\n');
    if (hasHeader(seen, String(seen.name))) return fail(expected, header, causeOfWrongName(evidence));
    // A stack without frames was written by hand.
    const lostMessage = seen.message && seen.topFrame !== undefined && /^[\w$]+(: ?)?$/.test(header);
    return fail(expected, header, lostMessage ? 'header-without-message' : 'stale-header');
  },

  'top-frame'(evidence) {
    const { seen, first, control, canHideConstructors } = evidence;
    const expected = 'the caller of new';
    if (!control.startsAtCaller) return skip("this engine's stacks name no caller");
    if (seen.stackStart === undefined) return fail(expected, 'no stack', causeOfNoStack(evidence));
    if (seen.startsAtCaller) return pass(expected);
    if (seen.borrowsStack) return skip('the class takes the stack of the error that it is given');
    if (!canHideConstructors) return skip('this engine has no working Error.captureStackTrace');
    const actual = seen.topFrame ?? 'no frames';
    if (seen.reachesCaller) return fail(expected, actual, 'constructor-frames');
    if (!first.reachesCaller) return fail(expected, 'a stack without it', 'own-stack');
    return fail(expected, actual, seen.isInstance ? 'lost-caller' : 'lost-prototype');
  },

  cause({ seen, first, control }) {
    const expected = 'the given cause';
    if (seen.cause === 'kept') return pass(expected);
    if (control.cause !== 'kept') return skip("this engine's errors take no cause");
    if (seen.cause === 'erased') return fail(expected, 'undefined', 'bare-field');
    return first.cause === 'absent'
      ? skip('the constructor takes no cause')
      : fail(expected, 'undefined', 'lost-cause');
  },

  'real-error'({ seen, plan }) {
    if (seen.isReal) return pass('an error object');
    if (plan.isDomException) return skip("this engine's DOMException is no error object");
    return fail('an error object', 'an ordinary object', 'imitation');
  },

  enumerable({ seen, control }) {
    const expected = 'no enumerable name, message or stack';
    if (control.enumerable.length > 0) return skip("this engine's own errors have enumerable properties");
    if (seen.enumerable.length === 0) return pass(expected);
    const isErased = seen.name === undefined || seen.erasesMessage || (seen.isReal && seen.stackStart === undefined);
    return fail(expected, `enumerable ${seen.enumerable.join(', ')}`, isErased ? 'bare-field' : 'assigned');
  },

  'structured-clone'({ seen, control, plan }) {
    const expected = 'an error with the message and the stack';
    if (control.cloneProblem) return skip('this engine cannot clone errors');
    if (!seen.cloneProblem) return pass(expected);
    if (plan.isDomException) return skip('this engine cannot clone a DOMException');
    if (!seen.isReal) return fail(expected, seen.cloneProblem, 'imitation');
    return fail(expected, seen.cloneProblem, seen.stackStart === undefined ? 'bare-field' : 'uncloneable');
  },

  members(evidence) {
    const { plan, first, repeats, seen } = evidence;
    const differing = plan.members
      .map((name, index) => ({
        name,
        wanted: first.members[index],
        isSteady: repeats.every(({ members }) => sameButForDigits(first.members[index], members[index])),
        got: seen.members[index],
      }))
      // Compilers disagree on whether a field without a value exists, and no program can tell by reading it.
      .filter(({ wanted }) => wanted !== 'undefined')
      .filter(({ wanted, isSteady, got }) => (isSteady ? !sameButForDigits(wanted, got) : got === 'undefined'));
    if (differing.length === 0) return pass('the fields and methods of the modern build');
    const list = (side: 'wanted' | 'got'): string =>
      differing.map((member) => `${member.name}: ${member[side]}`).join(', ');
    return fail(list('wanted'), list('got'), causeOfChange(evidence));
  },
};

export const checkNames = Object.keys(checks) as CheckName[];

export function failToConstruct(thrown: string): Verdict {
  return fail('an instance', thrown, causeOfThrow(thrown));
}

export function judge(check: CheckName, observation: Observation, context: Omit<Evidence, 'seen'>): Verdict {
  return 'thrown' in observation
    ? failToConstruct(observation.thrown)
    : checks[check]({ ...context, seen: observation.seen });
}
