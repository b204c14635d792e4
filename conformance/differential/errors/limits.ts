// Harms that the repair is known to do, which docs/errors.md lists. They are counted apart, so that they hide no other.
import type { Finding } from './judge/judge';
import type { Difference } from './judge/verdict';

interface Limit {
  aspects: string[];
  /** Each matches a form that the program uses, or the lane. */
  where: RegExp[];
}

/** The parents that give back an error with an ancestor's prototype. */
const TAKES_THE_ERROR = /lowered by TypeScript|sets its own prototype|of its own class|works without new|shared error/;

const limits: Limit[] = [
  // Only its text tells a native class from a lowered one, which must keep a stand-in for Error.
  { aspects: ['parent'], where: [/hides the text of functions/] },
  // SWC alone puts no stand-in before AggregateError in ES5, and without one its children lose their class.
  { aspects: ['parent'], where: [/root: AggregateError/] },
  // An error that a parent took for itself has its stack read, which fixes the header before a later message.
  { aspects: ['header'], where: [/captured with few frames/] },
  // An error that has its class back has that class's accessors too, which then take what is assigned.
  {
    aspects: ['message', 'enumerable keys', 'attributes of message', 'JSON', 'header', 'effects'],
    where: [/a message getter|a watched message/, TAKES_THE_ERROR],
  },
  { aspects: ['stack', 'header', 'frames', 'end of the stack'], where: [/a stack getter/, TAKES_THE_ERROR] },
  { aspects: ['outcome'], where: [/a name getter/, /name: assigned|from the constructor/, TAKES_THE_ERROR] },
  // Sloppy code may assign a name in vain while the inherited one is read-only, which the repair's is not.
  {
    aspects: ['attributes of name', 'enumerable keys', 'JSON'],
    where: [
      /has frozen built-ins|defines a name$/,
      /name: assigned|from the constructor|follows new|names its prototype/,
    ],
  },
  // Nothing shows that a parent keeps the error that it gives, where that has no frames or has just been made.
  { aspects: ['class', 'instanceof', 'name', 'header', 'frames'], where: [/returns one shared error/] },
  // Loose Babel alone loses a class's `constructor` below a frozen prototype, and with it `new.target`.
  { aspects: ['enumerable keys', 'fields', 'JSON', 'outcome'], where: [/^babel-loose/, /freezes its prototype/] },

  // Hermes's captureStackTrace calls the error's own toString.
  { aspects: ['effects'], where: [/member: a toString/] },
  // Loose Babel makes methods enumerable, and the repair's wrapper of this one is not.
  { aspects: ['statics'], where: [/Symbol\.hasInstance/] },
];

/** A stack that is left whole, with constructors on top, also shows the stand-in, which may push the caller off it. */
function showsStandIn({ aspect, before, after }: Difference): boolean {
  const [old, now] = [before, after].map((frames) => String(frames).split(' < ').indexOf('raiseHere'));
  return aspect === 'frames' && old > 0 && (now > old || (now < 0 && /\bbridge\b/.test(String(after))));
}

export function withoutKnownHarms(findings: Finding[], forms: Set<string>, lane: string): Finding[] {
  const circumstances = [lane, ...forms];
  const known = limits
    .filter(({ where }) => where.every((pattern) => circumstances.some((each) => pattern.test(each))))
    .flatMap(({ aspects }) => aspects);
  return findings.map((each) => ({
    ...each,
    harms: each.harms.filter((harm) => !known.includes(harm.aspect) && !showsStandIn(harm)),
  }));
}
