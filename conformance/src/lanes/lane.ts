import { UsageError } from '../usage-error';

export const targets = ['es3', 'es5', 'modern'] as const;
export type Target = (typeof targets)[number];

/** One way to build code and run it. */
export interface Lane {
  compiler: string;
  /** A target, or the configuration file that chooses one. */
  target: string;
  minified: boolean;
  /** Left out where there is only one. */
  engine?: string;
}

export function laneName(lane: Lane): string {
  return `${lane.compiler}:${lane.target}${lane.minified ? ':min' : ''}${lane.engine ? `@${lane.engine}` : ''}`;
}

function matches(lane: Lane, filter: string): boolean {
  const parts = [lane.compiler, lane.target, lane.minified ? 'min' : 'plain', lane.engine ?? 'node'];
  return filter.split(/[:@]/).every((part) => part === '' || parts.includes(part));
}

/** A lane's full name selects that lane, on each engine unless it names one; any other filter, those with all its parts. */
export function lanesMatching<L extends Lane>(lanes: L[], filter: string): L[] {
  const isFullName = lanes.some((lane) => laneName(lane) === filter);
  if (isFullName) return lanes.filter((lane) => `${laneName(lane)}@`.startsWith(`${filter}@`));
  return lanes.filter((lane) => matches(lane, filter));
}

export function selectLanes<L extends Lane>(lanes: L[], filters: string[]): L[] {
  if (filters.length === 0) return lanes;
  const selected = new Set<L>();
  for (const filter of filters) {
    const found = lanesMatching(lanes, filter);
    if (found.length === 0) throw new UsageError(`No lane matches "${filter}". ${describeParts(lanes)}`);
    for (const lane of found) selected.add(lane);
  }
  return lanes.filter((lane) => selected.has(lane));
}

function describeParts(lanes: Lane[]): string {
  const list = (part: (lane: Lane) => string): string => [...new Set(lanes.map(part))].join(', ');
  return (
    'Use any parts of COMPILER:TARGET:min@ENGINE. ' +
    `Compilers: ${list((lane) => lane.compiler)}. Targets: ${list((lane) => lane.target)}. ` +
    `Engines: ${list((lane) => lane.engine ?? 'node')}.`
  );
}
