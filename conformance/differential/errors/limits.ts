// Harms that the repair is known to do. They are counted apart, so that they hide no other.
import type { Finding } from './judge/judge';
import type { Difference } from './judge/verdict';

/** A harm in this aspect is known in a program that uses a form with these words in its name. */
const limits: [aspect: string, form: string][] = [
  // Only its text tells a native class from a lowered one, which must keep a stand-in for Error.
  ['parent', 'hides the text of functions'],
  // SWC alone puts no stand-in before AggregateError in ES5, and without one its children lose their class.
  ['parent', 'root: AggregateError'],
  // An error that a parent took for itself has its stack read, which fixes the header before a later message.
  ['header', 'captured with few frames'],

  // Hermes's captureStackTrace calls the error's own toString.
  ['effects', 'member: a toString'],
  // Loose Babel makes methods enumerable, and the repair's wrapper of this one is not.
  ['statics', 'Symbol.hasInstance'],
];

/** A stack that is left whole, with constructors on top, also shows the stand-in that ran between them. */
function showsStandIn({ aspect, before, after }: Difference): boolean {
  const [old, now] = [before, after].map((frames) => String(frames).split(' < ').indexOf('raiseHere'));
  return aspect === 'frames' && old > 0 && now > old;
}

export function withoutKnownHarms(findings: Finding[], forms: Set<string>): Finding[] {
  const known = limits.filter(([, words]) => [...forms].some((form) => form.includes(words))).map(([aspect]) => aspect);
  return findings.map((each) => ({
    ...each,
    harms: each.harms.filter((harm) => !known.includes(harm.aspect) && !showsStandIn(harm)),
  }));
}
