// Failures and notes, grouped by their cause.
import { groupBy, unique } from '../../collections';
import { laneName } from '../../lanes/lane';
import { count, printable } from '../../terminal';
import { type Cause, causes } from '../causes';
import type { Finding } from '../findings';
import type { CheckLane } from '../lanes';
import { labelOf } from './names';
import type { Page } from './page';

export const subjectsOf = (findings: Finding[]) => unique(findings.map(({ subject }) => subject));
export const lanesOf = (findings: Finding[]) => unique(findings.map(({ lane }) => lane));
const explanationOf = ([first]: Finding[]) => causes[first.cause as Cause];

/** Those that reach the most classes come first. */
export function byCause(findings: Finding[]): Finding[][] {
  return [...groupBy(findings, ({ cause }) => cause).values()].sort(
    (left, right) => subjectsOf(right).length - subjectsOf(left).length,
  );
}

/** Only what was tried, and worked. */
function pluginAdvice(failures: Finding[]): string | undefined {
  const tried = failures.filter(({ fixedByPlugin }) => fixedByPlugin !== undefined);
  const byClassAndLane = [...groupBy(tried, ({ subject }) => subject).values()].flatMap((own) => [
    ...groupBy(own, ({ lane }) => lane).values(),
  ]);
  const fixed = byClassAndLane.filter((own) => own.every(({ fixedByPlugin }) => fixedByPlugin)).flat();
  if (fixed.length === 0) return undefined;
  const plugins = unique(fixed.map(({ lane }) => `"${lane.plugin}"`)).join(' or ');
  const [some, all] = [subjectsOf(fixed).length, subjectsOf(failures).length];
  const classes = some === all ? '' : ` for ${some} of the ${all} classes`;
  return `Or add the plugin ${plugins}. Tried just now: it fixes this${classes} in ${count(lanesOf(fixed).length, 'lane')}.`;
}

function heading(findings: Finding[], { colors }: Page): string {
  const mark = findings[0].status === 'fail' ? colors.red('✗') : colors.yellow('!');
  return `${mark} ${colors.bold(explanationOf(findings).title)}`;
}

/** Who has the fault, where, an example, the reason and the fix. */
export function inFull(findings: Finding[], page: Page): string {
  const { colors, verbose, textWidth } = page;
  const { why, fix } = explanationOf(findings);
  const [advice, ...code] = fix.split('\n');
  const [example] = findings;
  const quoted = (text: string): string => printable(text, verbose ? 1000 : 2 * textWidth - 40);
  const plugin = pluginAdvice(findings);
  const isModern = ({ syntax }: CheckLane): boolean => syntax === 'modern';
  const isOnlyLowered = example.status === 'fail' && !lanesOf(findings).some(isModern) && page.ranLanes.some(isModern);
  return [
    heading(findings, page),
    page.row('classes', page.classes(subjectsOf(findings))),
    page.row('lanes', page.lanes(lanesOf(findings))),
    ...(example.notBuilt ? [page.row('a note', `since ${printable(example.notBuilt)}`)] : []),
    page.row('checks', page.list(unique(findings.map(({ check }) => check)))),
    page.row(
      'expected',
      `${quoted(example.expected)}  (${example.check} of ${labelOf(example.subject)} in ${laneName(example.lane)})`,
    ),
    page.row('got', quoted(example.actual), colors.red),
    page.row('why', why),
    page.row('fix', advice),
    ...code.map((line) => page.code(line)),
    ...(plugin ? [page.row('', plugin)] : []),
    ...(isOnlyLowered ? [page.row('', 'If you never build for ES5, use --lane modern.')] : []),
  ].join('\n');
}

/** Who has the fault, and where. */
export function inBrief(findings: Finding[], page: Page): string {
  const half = page.width / 2 - 4;
  return `${heading(findings, page)}\n  ${page.classes(subjectsOf(findings), half)}, in ${page.lanes(lanesOf(findings), half)}`;
}

/** The faults of lanes that the project does not build, in one paragraph for each reason. */
export function notBuiltInBrief(notes: Finding[], page: Page): string[] {
  return [...groupBy(notes, ({ notBuilt }) => notBuilt as string)].map(([reason, own]) =>
    page.item(
      page.colors.yellow('!'),
      `${count(subjectsOf(own).length, 'class', 'classes')} would break in ${page.lanes(lanesOf(own), 50)}, but ${printable(reason)}.`,
    ),
  );
}
