// `npm run test:packages`, which docs/conformance.md describes.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import pLimit from 'p-limit';
import { plainLanes } from '../differential/errors/lanes';
import { productsFrom, runCommand, sharedOptions } from '../differential/errors/options';
import { selectLanes } from '../src/lanes/lane';
import { indent } from '../src/terminal';
import { messageOf, UsageError } from '../src/usage-error';
import { readBaseline, tally, writeBaseline } from './baseline';
import { comparePackage, type PackageReport } from './compare';
import { install } from './install';
import { Observer } from './observer';
import { describeHarms, describeShortfalls, labelOf, summarize } from './report';
import { type Subject, subjects } from './subjects';

function selectSubjects(words: string[]): Subject[] {
  const unknown = words.find((word) => !subjects.some(({ name }) => name.includes(word)));
  if (unknown !== undefined) {
    const names = subjects.map(({ name }) => name).join(', ');
    throw new UsageError(`No package's name contains "${unknown}". The packages are ${names}.`);
  }
  return subjects.filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)));
}

runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { ...sharedOptions, record: { type: 'boolean' } },
  });
  const chosen = selectSubjects(positionals);
  const settings = { lanes: selectLanes(plainLanes, values.lane ?? []), ...productsFrom(values) };
  install();
  const observer = new Observer(join(__dirname, 'node_modules', '.cache'));
  const baseline = readBaseline();
  const reports: PackageReport[] = [];

  async function problemsOf(subject: Subject): Promise<string[]> {
    const report = await comparePackage(subject, { ...settings, observer });
    reports.push(report);
    const harms = describeHarms(report.results);
    if (values.record && harms.length === 0) {
      const tallies = report.results.map((result) => [labelOf(result), tally(result.findings)]);
      baseline[subject.name] = { ...baseline[subject.name], ...Object.fromEntries(tallies) };
    }
    for (const id of report.unconstructed) console.log(`note ${subject.name}: ${id} refused every argument`);
    return [...harms, ...describeShortfalls(report.results, baseline[subject.name])];
  }

  async function passes(subject: Subject): Promise<boolean> {
    const problems = await problemsOf(subject).catch((error) => [messageOf(error)]);
    console.log(
      [`${problems.length ? 'FAIL' : 'pass'} ${subject.name}`, ...problems.map((each) => indent(each, 2))].join('\n'),
    );
    return problems.length === 0;
  }

  const limit = pLimit(availableParallelism());
  const passed = (await Promise.all(chosen.map((subject) => limit(() => passes(subject))))).filter(Boolean).length;
  if (values.record) writeBaseline(baseline);
  console.log(`\n${summarize(reports)}\n${passed} passed, ${chosen.length - passed} failed`);
  return passed === chosen.length ? 0 : 1;
});
