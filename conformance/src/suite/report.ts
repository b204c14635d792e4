import { groupBy } from '../collections';
import { laneName } from '../lanes/lane';
import { type Colors, count, indent, table } from '../terminal';
import type { SuiteLane } from './lanes';
import type { Cell } from './run-fixtures';

const lanesNamed = 4;

function tally(cells: Cell[]): Record<Cell['status'], number> {
  const totals = { pass: 0, fail: 0, skip: 0 };
  for (const { status } of cells) totals[status]++;
  return totals;
}

function summary(cells: Cell[]): string {
  const { pass, fail, skip } = tally(cells);
  return `${pass} passed, ${fail} failed, ${skip} skipped`;
}

/** A row for each engine and target, and a column for each compiler. */
function matrix(cells: Cell[], lanes: SuiteLane[], colors: Colors): string {
  const cellsByLane = groupBy(cells, ({ lane }) => lane);
  const compilers = [...groupBy(lanes, ({ compiler }) => compiler).keys()];
  const ordered = [...groupBy(lanes, ({ engine, target }) => `${engine} ${target}`).values()].flat();
  const rows = [...groupBy(ordered, (lane) => `${lane.target}${lane.minified ? ':min' : ''}@${lane.engine}`)];

  function entry(lane: SuiteLane | undefined): string {
    if (!lane) return '';
    const { pass, fail, skip } = tally(cellsByLane.get(laneName(lane)) ?? []);
    return [colors.green(`${pass} ✓`), fail && colors.red(`${fail} ✗`), skip && colors.dim(`${skip} -`)]
      .filter(Boolean)
      .join(' ');
  }

  const body = rows.map(([title, row]) => [
    title,
    ...compilers.map((name) => entry(row.find(({ compiler }) => compiler === name))),
  ]);
  return `${table([['', ...compilers.map(colors.bold)], ...body])}\n${colors.dim('✓ passed  ✗ failed  - skipped')}`;
}

function skipReasons(cells: Cell[]): string {
  const reasons = [
    ...groupBy(
      cells.filter(({ status }) => status === 'skip'),
      ({ detail }) => detail,
    ),
  ];
  reasons.sort(([, left], [, right]) => right.length - left.length);
  return reasons.length === 0
    ? ''
    : `Skipped: ${reasons.map(([reason, { length }]) => `${reason} (${length})`).join(', ')}.`;
}

/** One fixture's failures. Lanes that fail with the same words are told together. */
function fixtureFailures(failed: Cell[]): string {
  return [...groupBy(failed, ({ detail }) => detail?.split('\n')[0]).values()]
    .map((group) => {
      const names = group.slice(0, lanesNamed).map(({ lane }) => lane);
      const rest = group.length > lanesNamed ? ` and ${count(group.length - lanesNamed, 'more lane')}` : '';
      return `in ${names.join(', ')}${rest}:\n${indent(group[0].detail ?? '', 2)}`;
    })
    .join('\n');
}

export function failures(cells: Cell[], colors: Colors): string {
  const failed = cells.filter(({ status }) => status === 'fail');
  return [...groupBy(failed, ({ fixture }) => fixture)]
    .map(([name, own]) => `${colors.red(`✗ ${name}`)}\n${indent(fixtureFailures(own), 2)}\n\n`)
    .join('');
}

export function overview(cells: Cell[], lanes: SuiteLane[], colors: Colors): string {
  const title = `${count(cells.length / lanes.length, 'fixture')} in ${count(lanes.length, 'lane')}`;
  return [title, matrix(cells, lanes, colors), skipReasons(cells), summary(cells)].filter(Boolean).join('\n\n');
}
