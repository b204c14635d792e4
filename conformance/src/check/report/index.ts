import { groupBy, unique } from '../../collections';
import { laneName } from '../../lanes/lane';
import { type Colors, count, printable, wrap } from '../../terminal';
import type { Examination } from '../check';
import { shown } from '../files';
import { type Finding, isStyle, lanesThatRan } from '../findings';
import { byCause, inBrief, inFull, lanesOf, notBuiltInBrief, subjectsOf } from './faults';
import { matrices } from './matrix';
import { omissions } from './omissions';
import { Page } from './page';

export interface Layout {
  colors: Colors;
  columns: number;
  verbose: boolean;
}

const mostLines = 60;
const classes = (amount: number): string => count(amount, 'class', 'classes');
const share = (some: number, all: number, singular: string, plural?: string): string =>
  `${some === all ? '' : `${some} of `}${count(all, singular, plural)}`;

function verdict({ subjects, findings, unchecked, pluginUse }: Examination, page: Page): string {
  const { colors, ranLanes } = page;
  const failures = findings.filter(({ status }) => status === 'fail');
  const checked = subjects.filter(({ reference }) => reference).length;
  const missed = unchecked.filter(({ matters }) => matters).length;
  const plugin = pluginUse ? ` The lanes have the plugin, as ${printable(shown(pluginUse.file))} does.` : '';
  const line = (paint: Colors['red'], mark: string, text: string): string =>
    colors.bold(paint(page.item(mark, text + plugin)));
  const incomplete =
    missed > 0
      ? ` ${count(missed, 'file')} that may have error classes could not be run: mend ${missed === 1 ? 'it' : 'them'}, or leave ${missed === 1 ? 'it' : 'them'} out with '!FILE'.`
      : '';

  if (failures.length > 0) {
    const broken = share(subjectsOf(failures).length, checked, 'class', 'classes');
    const where = share(lanesOf(failures).length, ranLanes.length, 'lane');
    return line(colors.red, '✗', `Failed: ${broken}, in ${where}.${incomplete}`);
  }
  const excused = new Set(lanesOf(findings.filter((finding) => finding.notBuilt && !isStyle(finding))));
  const sound = ranLanes.filter((lane) => !excused.has(lane));
  const names = sound.length > 2 ? unique(sound.map(({ compiler }) => compiler)) : sound.map(laneName);
  const where = sound.length > 0 ? `${count(sound.length, 'lane')} (${names.join(', ')})` : 'the lanes that you build';
  const text = `nothing breaks in ${classes(checked)}, in ${where}.`;
  return missed > 0
    ? line(colors.red, '✗', `Incomplete:${incomplete} Otherwise ${text}`)
    : line(colors.green, '✓', `Passed: ${text}`);
}

function totals({ subjects, findings }: Examination, page: Page): string {
  const byStatus = groupBy(findings, ({ status }) => status);
  const amount = (status: Finding['status']): number => byStatus.get(status)?.length ?? 0;
  const notes = amount('note') > 0 ? `, ${count(amount('note'), 'note')}` : '';
  const text = `${classes(subjects.length)} in ${count(page.ranLanes.length, 'lane')}: ${amount('pass')} checks passed, ${amount('fail')} failed${notes}, ${amount('skip')} skipped`;
  const hint = page.verbose ? '' : '\n--verbose explains everything, and shows each class in each lane.';
  return page.colors.dim(wrap(text + hint, page.width));
}

/** The first `most` entries under a title, and how many are left. */
function section(title: string | undefined, entries: string[], most: number): string {
  const rest = entries.length > most ? [`  and ${entries.length - most} more`] : [];
  return entries.length === 0 ? '' : [...(title ? [title] : []), ...entries.slice(0, most), ...rest].join('\n');
}

/** The verdict, the failures by cause, the notes, and what was not checked. Unless it is verbose, it fits one screen. */
export function formatReport(examination: Examination, { colors, columns, verbose }: Layout): string {
  const { subjects, runs, findings } = examination;
  const page = new Page(subjects, lanesThatRan(runs), colors, Math.max(60, Math.min(columns, 100)), verbose);
  const failures = byCause(findings.filter(({ status }) => status === 'fail'));
  const style = byCause(findings.filter(({ status, notBuilt }) => status === 'note' && !notBuilt));
  const notBuilt = findings.filter((finding) => finding.notBuilt && (verbose || !isStyle(finding)));
  const notesTitle = colors.bold('Notes, which fail only with --strict');
  const omitted = omissions(examination, page);
  const framed = (parts: string[]): string =>
    [verdict(examination, page), ...parts, totals(examination, page)].filter(Boolean).join('\n\n');

  if (verbose) {
    const byReason = [...groupBy(notBuilt, (finding) => finding.notBuilt).values()];
    const notes = [...style, ...byReason.flatMap(byCause)].map((own) => inFull(own, page));
    return framed([
      ...failures.map((own) => inFull(own, page)),
      ...(notes.length > 0 ? [notesTitle, ...notes] : []),
      omitted.join('\n'),
      matrices(subjects, [...runs.keys()], findings, colors),
    ]);
  }

  const [full, brief] = [inFull, inBrief].map((format) => failures.map((own) => format(own, page)));
  const notes = [...style.map((own) => inBrief(own, page)), ...notBuiltInBrief(notBuilt, page)];
  const compose = (explained: number, others: number): string =>
    framed([
      ...full.slice(0, explained),
      section(undefined, brief.slice(explained), Number.POSITIVE_INFINITY),
      section(notesTitle, notes, others),
      section(undefined, omitted, others),
    ]);
  // Every cause of a failure is always named. Explanations give way first, then the tails of the other lists.
  for (const others of [5, 3, 1]) {
    for (let explained = full.length; explained >= Math.min(full.length, 1); explained--) {
      const report = compose(explained, others);
      if (report.split('\n').length <= mostLines) return report;
    }
  }
  return compose(0, 1);
}
