// How the report names classes and lanes.
import { groupBy, unique } from '../../collections';
import { laneName } from '../../lanes/lane';
import { printable } from '../../terminal';
import type { CheckLane } from '../lanes';
import { displayName } from '../probe';
import type { Subject } from '../reference';

/** As many as fit in `width`, and at least one. */
export function list(items: string[], width: number): string {
  if (items.join(', ').length <= width || items.length === 1) return items.join(', ');
  const upTo = (end: number): string => `${items.slice(0, end).join(', ')} and ${items.length - end} more`;
  let end = 1;
  while (end + 1 < items.length && upTo(end + 1).length <= width) end++;
  return upTo(end);
}

export function labelOf({ plan }: Subject): string {
  return printable(displayName(plan), 60);
}

/** Names the file too where two of the report's classes have one name. */
export function classLabels(some: Subject[], all: Subject[]): string[] {
  const namesakes = groupBy(all, labelOf);
  return unique(some).map((subject) => {
    const label = labelOf(subject);
    return namesakes.get(label)?.length === 1 && label !== 'default' ? label : `${label} (${printable(subject.file)})`;
  });
}

const groupings: ((lane: CheckLane) => string)[] = [
  ({ minified }) => (minified ? 'every minified lane' : 'every plain lane'),
  ({ engine }) => `every lane on ${engine ?? 'Node'}`,
  ({ compiler }) => compiler,
  (lane) => laneName({ ...lane, minified: false }),
  ({ compiler, minified }) => `${compiler}:${minified ? 'min' : 'plain'}`,
  ({ target }) => `every ${target} lane`,
  ({ target, minified }) => `every ${minified ? 'minified' : 'plain'} ${target} lane`,
];

/** Some of the lanes, told by the widest groups that they fill. */
export function laneLabels(some: CheckLane[], all: CheckLane[]): string[] {
  const given = new Set(some);
  if (given.size === all.length && all.length > 1) return ['every lane'];
  const filled = groupings
    .flatMap((grouping) => [...groupBy(all, grouping)])
    .filter(([, group]) => group.every((lane) => given.has(lane)));
  const left = new Set(some);
  const words: string[] = [];
  const gain = ([, group]: [string, CheckLane[]]): number => group.filter((lane) => left.has(lane)).length;
  while (filled.some((each) => gain(each) > 1)) {
    const [word, group] = filled.reduce((best, each) => (gain(each) > gain(best) ? each : best));
    words.push(word);
    for (const lane of group) left.delete(lane);
  }
  return [...words, ...[...left].map(laneName)];
}
