import { groupBy } from '../../collections';
import { type Colors, pad, printable, widthOf } from '../../terminal';
import type { Finding } from '../findings';
import type { CheckLane } from '../lanes';
import type { Subject } from '../reference';
import { labelOf } from './names';

function mark(findings: Finding[], colors: Colors): string {
  const failed = findings.filter(({ status }) => status === 'fail').length;
  if (failed > 0) return colors.red(failed === findings.length || failed > 9 ? '✗' : String(failed));
  if (findings.some(({ status }) => status === 'note')) return colors.yellow('!');
  return findings.some(({ status }) => status === 'pass') ? colors.green('✓') : colors.dim('-');
}

/** Classes down, lanes across: a group of columns for each compiler, and a pair of marks, plain and minified, for each target. */
function matrix(subjects: Subject[], lanes: CheckLane[], findings: Finding[], colors: Colors): string {
  const bySubject = groupBy(findings, ({ subject }) => subject);
  const groups = [...groupBy(lanes, ({ compiler }) => compiler)].map(([compiler, own]) => ({
    compiler,
    columns: [...groupBy(own, ({ target }) => target)],
  }));
  const labelWidth = Math.max(...subjects.map((subject) => widthOf(labelOf(subject)))) + 2;

  function line(label: string, cell: (target: string, pair: CheckLane[]) => string): string {
    const blocks = groups.map(({ compiler, columns }) =>
      pad(columns.map(([target, pair]) => pad(cell(target, pair), target.length)).join('  '), compiler.length),
    );
    return [pad(label, labelWidth), ...blocks].join('   ').trimEnd();
  }

  const titles = groups.map(({ compiler, columns }) =>
    pad(colors.bold(compiler), columns.map(([target]) => target).join('  ').length),
  );
  const lines = [[pad('', labelWidth), ...titles].join('   ').trimEnd(), line('', (target) => colors.dim(target))];
  for (const [file, own] of groupBy(subjects, (subject) => subject.file)) {
    lines.push(colors.underline(printable(file)));
    for (const subject of own) {
      const byLane = groupBy(bySubject.get(subject) ?? [], ({ lane }) => lane);
      lines.push(
        line(`  ${labelOf(subject)}`, (_target, pair) =>
          pair.map((lane) => mark(byLane.get(lane) ?? [], colors)).join(' '),
        ),
      );
    }
  }
  return lines.join('\n');
}

/** One matrix for each engine, and their legend. */
export function matrices(subjects: Subject[], lanes: CheckLane[], findings: Finding[], colors: Colors): string {
  const tables = [...groupBy(lanes, ({ engine }) => engine)].map(
    ([engine, own]) => (engine ? `${colors.bold(`On ${engine}`)}\n` : '') + matrix(subjects, own, findings, colors),
  );
  const legend = 'Plain, then minified:  ✓ passes   ! has notes   2 fails two checks   ✗ fails all   - skipped';
  return `${tables.join('\n\n')}\n${colors.dim(legend)}`;
}
