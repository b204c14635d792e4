import { groupBy, unique } from '../collections';
import { laneName } from '../lanes/lane';
import { type Colors, count, indent, pad, printable, wrap } from '../terminal';
import { type Cause, causes } from './causes';
import { type Examination, type Finding, isSkipped, lanesThatRan } from './check';
import type { CheckLane } from './lanes';
import { labelOf, matrix } from './matrix';
import { argumentsHint } from './reference';

const itemsNamed = 6;
const labelWidth = 10;
const textWidth = Math.min(process.stdout.columns || 100, 100) - labelWidth - 2;

function list(items: string[]): string {
  const rest = items.length - itemsNamed;
  return rest > 1 ? `${items.slice(0, itemsNamed).join(', ')} and ${rest} more` : items.join(', ');
}

/** Some of the lanes, told by the widest groups that they fill. */
function describeLanes(some: CheckLane[], all: CheckLane[]): string {
  if (some.length === all.length && all.length > 1) return 'every lane';
  const left = new Set(some);
  const words: string[] = [];
  const groupings: ((lane: CheckLane) => string)[] = [
    ({ minified }) => (minified ? 'every minified lane' : 'every plain lane'),
    ({ engine }) => `every lane on ${engine ?? 'Node'}`,
    ({ compiler }) => compiler,
    ({ compiler, minified }) => `${compiler}:${minified ? 'min' : 'plain'}`,
    (lane) => laneName({ ...lane, minified: false }),
  ];
  for (const grouping of groupings) {
    for (const [word, group] of groupBy(all, grouping)) {
      if (group.length < 2 || !group.every((lane) => some.includes(lane)) || !group.some((lane) => left.has(lane)))
        continue;
      words.push(word);
      for (const lane of group) left.delete(lane);
    }
  }
  return list([...words, ...[...left].map(laneName)]);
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
  const lanes = count(unique(fixed.map(({ lane }) => lane)).length, 'lane');
  const classes = fixed.length === tried.length ? '' : ` for ${describeClasses(fixed)}`;
  return `Or add the plugin ${plugins}. Tried just now: it fixes this${classes} in ${lanes}.`;
}

/** Names the files too where two classes have one name. */
function describeClasses(findings: Finding[]): string {
  const subjects = unique(findings.map(({ subject }) => subject));
  const areDistinct = unique(subjects.map(labelOf)).length === subjects.length;
  return list(
    subjects.map((subject) => (areDistinct ? labelOf(subject) : `${labelOf(subject)} (${printable(subject.file)})`)),
  );
}

function explain(cause: Cause, failures: Finding[], ranLanes: CheckLane[], colors: Colors): string {
  const { title, why, fix } = causes[cause];
  const row = (label: string, text: string): string =>
    `  ${colors.dim(pad(label, labelWidth))}${indent(text, labelWidth + 2).trimStart()}`;
  const [advice, ...code] = fix.split('\n');
  const [example] = failures;
  const plugin = pluginAdvice(failures);
  return [
    `${colors.red('✗')} ${colors.bold(title)}`,
    row('classes', describeClasses(failures)),
    row('lanes', describeLanes(unique(failures.map(({ lane }) => lane)), ranLanes)),
    row('checks', unique(failures.map(({ check }) => check)).join(', ')),
    row(
      'expected',
      `${colors.green(printable(example.expected))}  ${colors.dim(`(${labelOf(example.subject)} in ${laneName(example.lane)})`)}`,
    ),
    row('got', colors.red(printable(example.actual))),
    row('why', wrap(why, textWidth)),
    row(
      'fix',
      [
        wrap(advice, textWidth),
        ...code.map((line) => colors.cyan(`  ${line}`)),
        ...(plugin ? [wrap(plugin, textWidth)] : []),
      ].join('\n'),
    ),
  ].join('\n');
}

function notes({ subjects, runs, unusedArgs }: Examination): string[] {
  const skipped = [...runs].flatMap(([lane, parts]) =>
    parts.flatMap(({ run }) => (run.stage !== 'ran' && isSkipped(lane, run) ? [{ lane, run }] : [])),
  );
  return [
    ...[...groupBy(skipped, ({ run }) => run.problem)].map(([problem, own]) => {
      const lanes = describeLanes(unique(own.map(({ lane }) => lane)), [...runs.keys()]);
      const text = problem.split('\n').map((line) => printable(line));
      return `Skipped ${lanes}${own[0].run.stage === 'not-installed' ? '. To install' : ''}:\n${indent(text.join('\n'), 2)}`;
    }),
    ...subjects
      .filter(({ reference }) => !reference)
      .map((subject) => `Skipped ${labelOf(subject)}. ${printable(argumentsHint(subject), 400)}`),
    ...unusedArgs.map((name) => `Arguments were given for ${printable(name)}, but no such class is exported.`),
  ];
}

export function formatReport(examination: Examination, colors: Colors): string {
  const { subjects, runs, findings } = examination;
  const lanes = [...runs.keys()];
  const ranLanes = lanesThatRan(runs);
  const byStatus = groupBy(findings, ({ status }) => status);
  const [passed, failed, skipped] = (['pass', 'fail', 'skip'] as const).map((status) => byStatus.get(status) ?? []);

  const matrices = [...groupBy(lanes, ({ engine }) => engine)].map(
    ([engine, own]) => (engine ? `${colors.bold(`On ${engine}`)}\n` : '') + matrix(subjects, own, findings, colors),
  );
  const legend = colors.dim('Plain, then minified:  ✓ passes   2 fails two checks   ✗ fails all   - skipped');
  const explanations = [...groupBy(failed, ({ cause }) => cause as Cause)].map(([cause, own]) =>
    explain(cause, own, ranLanes, colors),
  );
  const totals = `${count(subjects.length, 'class', 'classes')} in ${count(ranLanes.length, 'lane')}: ${passed.length} checks passed, ${failed.length} failed, ${skipped.length} skipped`;

  return [
    `${matrices.join('\n\n')}\n${legend}`,
    ...explanations,
    ...notes(examination).map(colors.yellow),
    (failed.length > 0 ? colors.red : colors.green)(totals),
  ].join('\n\n');
}
