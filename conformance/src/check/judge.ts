import type { CheckName, CheckResult } from '../../types';
import type { Cause } from './causes';
import { exportName, type Observation, type Plan, probeMessage, type Seen } from './probe';

export interface Verdict extends Pick<CheckResult, 'status' | 'expected' | 'actual'> {
  /** For a failure, what brought it about. */
  cause?: Cause;
}

/** A class as the modern, unminified build shows it. What differs between two runs of that is random, and not compared. */
export interface Reference {
  plan: Plan;
  first: Seen;
  second: Seen;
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

/** The class's own name, unless it chose another. A name that it merely inherits is no choice. */
function expectedName({ plan, first }: Reference): string {
  const exported = plan.path.at(-1);
  const own = [plan.className, exported].filter((name) => name && name !== 'default') as string[];
  const isChosen = first.name && (own.includes(first.name) || !plan.ancestorNames.includes(first.name));
  return isChosen ? (first.name as string) : (own[0] ?? first.name ?? 'Error');
}

/** Why a value is not what it is in the reference build. */
function causeOfChange({ seen, first, minified }: Evidence): Cause {
  if (!seen.isInstance && first.isInstance) return 'lost-prototype';
  return minified ? 'minified-name' : 'changed';
}

function causeOfWrongName(evidence: Evidence): Cause {
  if (evidence.seen.name === undefined) return 'bare-field';
  return evidence.first.name === expectedName(evidence) ? causeOfChange(evidence) : 'unnamed';
}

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
    const lost = [...(seen.isInstance ? [] : [exportName(plan)]), ...seen.lostAncestors];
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
    if (seen.subclass.thrown) return fail(expected, seen.subclass.thrown, causeOfThrow(seen.subclass.thrown));
    return fail(expected, 'not an instance of the subclass', seen.isInstance ? 'pinned-prototype' : 'lost-prototype');
  },

  name(evidence) {
    const expected = expectedName(evidence);
    const { name } = evidence.seen;
    return name === expected ? pass(expected) : fail(expected, String(name), causeOfWrongName(evidence));
  },

  message(evidence) {
    const { seen, first, second } = evidence;
    if (seen.erasesMessage) return fail(first.message || probeMessage, String(seen.message), 'bare-field');
    if (!first.message) return seen.message ? pass(seen.message) : skip('the constructor takes no message');
    const isRight = sameButForDigits(first.message, second.message)
      ? sameButForDigits(seen.message, first.message)
      : seen.message;
    return isRight ? pass(seen.message as string) : fail(first.message, String(seen.message), causeOfChange(evidence));
  },

  'stack-header'(evidence) {
    const { seen, control, checksName } = evidence;
    if (!hasHeader(control, 'Error')) return skip("this engine's stacks have no header");
    const name = checksName ? expectedName(evidence) : String(seen.name);
    const expected = seen.message ? `${name}: ${seen.message}` : name;
    if (hasHeader(seen, name)) return pass(expected);
    if (seen.stackStart === undefined) return fail(expected, 'no stack', seen.isReal ? 'bare-field' : 'imitation');
    const followsName = hasHeader(seen, String(seen.name));
    return fail(expected, seen.stackStart.split('\n')[0], followsName ? causeOfWrongName(evidence) : 'stale-header');
  },

  'top-frame'({ seen, control, canHideConstructors }) {
    const expected = 'the caller of new';
    if (!control.startsAtCaller) return skip("this engine's stacks name no caller");
    if (seen.stackStart === undefined) return fail(expected, 'no stack', seen.isReal ? 'bare-field' : 'imitation');
    if (seen.startsAtCaller) return pass(expected);
    if (!canHideConstructors) return skip('this engine has no working Error.captureStackTrace');
    return fail(expected, seen.topFrame ?? 'no frames', 'constructor-frames');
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

  'real-error': ({ seen }) =>
    seen.isReal ? pass('an error object') : fail('an error object', 'an ordinary object', 'imitation'),

  enumerable({ seen, control }) {
    const expected = 'no enumerable name, message or stack';
    if (control.enumerable.length > 0) return skip("this engine's own errors have enumerable properties");
    if (seen.enumerable.length === 0) return pass(expected);
    const isErased = seen.name === undefined || seen.erasesMessage || (seen.isReal && seen.stackStart === undefined);
    return fail(expected, `enumerable ${seen.enumerable.join(', ')}`, isErased ? 'bare-field' : 'assigned');
  },

  'structured-clone'({ seen, control }) {
    const expected = 'an error with the message and the stack';
    if (control.cloneProblem) return skip('this engine cannot clone errors');
    if (!seen.cloneProblem) return pass(expected);
    if (!seen.isReal) return fail(expected, seen.cloneProblem, 'imitation');
    return fail(expected, seen.cloneProblem, seen.stackStart === undefined ? 'bare-field' : 'uncloneable');
  },

  members(evidence) {
    const { plan, first, second, seen } = evidence;
    const differing = plan.members
      .map((name, index) => ({
        name,
        wanted: first.members[index],
        again: second.members[index],
        got: seen.members[index],
      }))
      // Compilers disagree on whether a field without a value exists, and no program can tell by reading it.
      .filter(({ wanted }) => wanted !== 'undefined')
      .filter(({ wanted, again, got }) =>
        sameButForDigits(wanted, again) ? !sameButForDigits(wanted, got) : got === 'undefined',
      );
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
