import { describeHarm, type Finding } from '../differential/errors/judge/judge';
import type { Difference } from '../differential/errors/judge/verdict';
import { groupBy } from '../src/collections';
import { count, table } from '../src/terminal';
import { type Baseline, shortfall, tally } from './baseline';
import type { PackageReport, Result } from './compare';

export const labelOf = ({ use, lane }: Result): string => `${use} ${lane}`;

interface Harm {
  result: Result;
  finding: Finding;
  harm: Difference;
}

/** One example of each kind of harm, with how far it reaches. */
export function describeHarms(results: Result[]): string[] {
  const harms: Harm[] = results.flatMap((result) =>
    result.findings.flatMap((finding) => finding.harms.map((harm) => ({ result, finding, harm }))),
  );
  return [...groupBy(harms, ({ result, harm }) => `${result.use} ${harm.aspect}`).values()].map((group) => {
    const [{ result, finding, harm }] = group;
    const classes = count(new Set(group.map((each) => each.finding.id)).size, 'class', 'classes');
    const lanes = [...new Set(group.map((each) => each.result.lane))].join(', ');
    return `${classes} harmed when ${result.use}, in ${lanes}. For one:\n${describeHarm(finding, harm)}`;
  });
}

export function describeShortfalls(results: Result[], recorded: Baseline[string] = {}): string[] {
  return results.flatMap((result) => {
    const problem = shortfall(tally(result.findings), recorded[labelOf(result)]);
    return problem ? [`${labelOf(result)}: ${problem}`] : [];
  });
}

function sum<Item>(items: Item[], size: (item: Item) => number): number {
  return items.reduce((total, item) => total + size(item), 0);
}

export function summarize(reports: PackageReport[]): string {
  const harmed = ({ findings }: Result): number =>
    new Set(findings.filter(({ harms }) => harms.length).map(({ id }) => id)).size;
  const columns = [({ findings }: Result) => tally(findings).classes, harmed, (result: Result) => result.unconstructed];
  const results = reports.flatMap((report) => report.results);
  const rows = [...groupBy(results, labelOf)].map(([label, group]) => [
    label,
    ...columns.map((column) => String(sum(group, column))),
  ]);
  const classes = sum(reports, ({ constructed, unconstructed }) => constructed.length + unconstructed.length);
  return `${classes} error classes\n${table([['', 'repaired', 'harmed', 'never constructed'], ...rows.sort()])}`;
}
