// A file that a lane cannot build or load must not spoil that lane for the classes of other files.
import { unique } from '../collections';
import type { Plan, Request } from './probe';
import type { Subject } from './reference';
import type { LaneRun } from './runner';

/** One run of a lane, and the classes that it speaks for. */
export interface Part {
  subjects: Subject[];
  run: LaneRun;
}

/** The request for these classes alone: their files, and those of their ancestors. */
function narrowed(request: Request, subjects: Subject[]): Request {
  const places = subjects.flatMap(({ plan }) => [plan, ...plan.ancestors]);
  const files = unique(places.flatMap(({ file }) => file ?? [])).sort((left, right) => left - right);
  const moved = <Place extends { file?: number }>(place: Place): Place =>
    place.file === undefined ? place : { ...place, file: files.indexOf(place.file) };
  const plans = subjects.map(({ plan }): Plan => ({ ...moved(plan), ancestors: plan.ancestors.map(moved) }));
  return { ...request, paths: files.map((file) => request.paths[file]), plans };
}

/** Runs all the files together. If that fails, it halves them until each failure stands with the file that has it. */
export function runInParts(
  discovery: Request,
  all: Subject[],
  execute: (request: Request) => Promise<LaneRun>,
): Promise<Part[]> {
  async function attempt(subjects: Subject[], request: Request): Promise<Part[]> {
    const run = await execute(request);
    if (run.stage === 'ran' || run.stage === 'not-installed') return [{ subjects, run }];
    const files = unique(subjects.map(({ file }) => file));
    if (files.length === 1) {
      const alone = narrowed(discovery, subjects);
      return alone.paths.length < request.paths.length ? attempt(subjects, alone) : [{ subjects, run }];
    }
    const firstHalf = new Set(files.slice(0, files.length / 2));
    const halves = [true, false].map((isFirst) => subjects.filter(({ file }) => firstHalf.has(file) === isFirst));
    return (await Promise.all(halves.map((half) => attempt(half, narrowed(discovery, half))))).flat();
  }
  return attempt(all, { ...discovery, plans: all.map(({ plan }) => plan) });
}
