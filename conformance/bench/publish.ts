// Writes a run's figures and chart into the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../src/paths';
import type { Row, Section } from './harness';

export function verdictOf({ isMet }: Row): string {
  return isMet === undefined ? 'skipped' : isMet ? 'met' : 'missed';
}

function markdown([heading, ...rows]: string[][], align: string): string {
  const rule = heading.map((_, column) => (column ? align : '---'));
  return [heading, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const CHARTED = ['construct, depth 3', 'public call, depth 3', 'private call, depth 3', 'super call, depth 3'];
const BARS: [string, string, string][] = [
  ['native', 'native class', '#8c959f'],
  ['Babel', 'Classwright, Babel', '#1a7f37'],
  ['SWC', 'Classwright, SWC', '#1a7f37'],
  ['raw', 'Classwright, raw', '#54aeff'],
  ['native ES5', 'native class, preset-env', '#8c959f'],
  ['ease.js', 'ease.js', '#8c959f'],
];

/** Bars on a log scale, since the contenders differ by four orders of magnitude. */
function chart(sections: Section[]): string {
  const cell = (work: string, contender: string): string | undefined =>
    sections
      .map(({ details = [[]] }) => details.find((row) => row[0] === work)?.[details[0].indexOf(contender)])
      .find(Boolean);
  const panels = CHARTED.map((work, at) => {
    const bars = BARS.map(([contender, label, colour], index) => {
      const text = cell(work, contender) ?? '';
      const width = Math.round(40 * Math.log10(Number(text.replaceAll(',', '')) * 2));
      const y = 12 + index * 20;
      return `<text x="150" y="${y + 12}" text-anchor="end">${label}</text><rect x="156" y="${y}" width="${width}" height="15" fill="${colour}"/><text x="${160 + width}" y="${y + 12}">${text}</text>`;
    });
    return `<g transform="translate(${(at % 2) * 430} ${52 + Math.floor(at / 2) * 165})"><text x="156" font-weight="bold">${work}</text>\n${bars.join('\n')}</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 860 365" font-family="sans-serif" font-size="12" fill="#1f2328">
<title>Nanoseconds per operation</title><rect width="860" height="365" fill="#fff"/>
<text x="12" y="22" font-size="14">Nanoseconds per operation, on a log scale. Shorter is faster.</text>
${panels.join('\n')}
</svg>
`;
}

/** The page gives figures. Targets are ours, so only the run prints them. */
export function publish(sections: Section[]): void {
  const rows = sections
    .flatMap((section) => section.rows)
    .filter((row) => row.of && row.isMet !== undefined)
    .map((row) => [row.work, row.measured, row.of as string]);
  const blocks: Record<string, string> = {
    summary: `Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0].model.trim()}.\n\n${markdown([['Work', 'Ratio', 'To'], ...rows], '---')}`,
    details: sections
      .flatMap(({ title, details }) => (details ? `### ${title}\n\n${markdown(details, '--:')}` : []))
      .join('\n\n'),
  };
  const page = join(packageRoot, 'docs', 'performance.md');
  const generated = /<!-- generated: (\w+) -->\n[\s\S]*?<!-- end -->/g;
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(
      generated,
      (_, name) => `<!-- generated: ${name} -->\n${blocks[name]}\n<!-- end -->`,
    ),
  );
  writeFileSync(join(packageRoot, 'docs', 'performance.svg'), chart(sections));
}
