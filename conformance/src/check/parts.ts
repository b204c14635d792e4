// A file that a lane cannot build or load must not spoil that lane for the classes of other files.
import { unique } from '../collections';
import { memoize } from '../memoize';
import type { Plan, Request, Seen } from './probe';
import type { Subject } from './reference';
import type { LaneRun } from './runner';

/** One run of a lane, and the classes that it speaks for. */
export interface Part {
  subjects: Subject[];
  run: LaneRun;
}

type Execute = (request: Request) => Promise<LaneRun>;

/** The request for these classes alone: their files, and those of their ancestors. */
function narrowed(request: Request, subjects: Subject[]): Request {
  const places = subjects.flatMap(({ plan }) => [plan, ...plan.ancestors]);
  const files = unique(places.flatMap(({ file }) => file ?? [])).sort((left, right) => left - right);
  const moved = <Place extends { file?: number }>(place: Place): Place =>
    place.file === undefined ? place : { ...place, file: files.indexOf(place.file) };
  const plans = subjects.map(({ plan }): Plan => ({ ...moved(plan), ancestors: plan.ancestors.map(moved) }));
  return { ...request, paths: files.map((file) => request.paths[file]), plans };
}

const gist = ({ name, message, members }: Seen): string =>
  JSON.stringify([name, message, members]).replace(/\d+/g, '0');

/** Whether the classes are what they were with every file loaded. */
function behaveAlike(subjects: Subject[], run: LaneRun): boolean {
  if (run.stage !== 'ran') return false;
  return run.findings.observations.every((observation, index) => {
    const { reference } = subjects[index];
    if (!reference) return true;
    const isRandom = reference.repeats.some((seen) => gist(seen) !== gist(reference.first));
    return 'seen' in observation && (isRandom || gist(observation.seen) === gist(reference.first));
  });
}

/** Runs classes with as few of the user's files as they need. */
export class PartRunner {
  /** @param reference runs the reference lane, which shows whether a file that is left out had set something up */
  constructor(
    private readonly discovery: Request,
    private readonly subjects: Subject[],
    private readonly reference: Execute,
  ) {}

  /** Runs all the classes together. If that fails, it halves them until each failure stands with the file that has it. */
  async run(execute: Execute): Promise<Part[]> {
    const { discovery, subjects } = this;
    const request = (await this.requestFor(subjects)) ?? { ...discovery, plans: subjects.map(({ plan }) => plan) };
    return this.split({ subjects, run: await execute(request) }, execute);
  }

  private async split(part: Part, execute: Execute): Promise<Part[]> {
    const files = unique(part.subjects.map(({ file }) => file));
    if (part.run.stage === 'ran' || part.run.stage === 'not-installed' || files.length === 1) return [part];
    const firstHalf = new Set(files.slice(0, files.length / 2));
    const halves = [true, false].map(async (isFirst) => {
      const subjects = part.subjects.filter(({ file }) => firstHalf.has(file) === isFirst);
      const request = await this.requestFor(subjects);
      return this.split({ subjects, run: request ? await execute(request) : part.run }, execute);
    });
    return (await Promise.all(halves)).flat();
  }

  /** Nothing, if these classes need more than their own files. Every lane asks the same, so the answers are kept. */
  private readonly requestFor = memoize(
    async (subjects: Subject[]): Promise<Request | undefined> => {
      const request = narrowed(this.discovery, subjects);
      const isWhole = request.paths.length === this.discovery.paths.length;
      return isWhole || behaveAlike(subjects, await this.reference(request)) ? request : undefined;
    },
    (subjects) => unique(subjects.map(({ path }) => path)).join('\0'),
  );
}
