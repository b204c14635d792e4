// The state of one validation, which keeps its time linear however the data shares objects or leads back to them.
import { type Memory, newMemory } from '../../codec/inspect';
import { descend, type Path, pathText, stepsTo } from '../../codec/path';
import { each } from '../../engine';
import { newPreparation, type Preparation, type Prepared } from './prepare';

export interface Problem {
  path: Path;
  message: string;
}

/** One object, checked against one rule. */
export interface Visit {
  object: object;
  prepared: Prepared;
  path: Path;
  outer: Visit | undefined;
  stepsBefore: number;
  /** Its problems are those from `start` up to `end`. */
  start: number;
  end: number;
}

export interface Run {
  problems: Problem[];
  strict: boolean;
  preparation: Preparation;
  /** The innermost visit that has not ended. */
  open: Visit | undefined;
  /** The visits that are worth remembering, by object. */
  ended: Memory<Visit[]> | undefined;
  /** A measure of the work done. */
  steps: number;
  hasCycle: boolean;
  repeatsLeft: number;
}

/** Checking a small object again costs less than remembering it, and adds only a constant for each reference. */
export const STEPS_WORTH_REMEMBERING = 24;

/** Shared objects can give a problem countless paths, so only this many are repeated from an earlier visit. */
const MAX_REPEATS = 500;

export function newRun(strict: boolean): Run {
  const preparation = newPreparation();
  return {
    problems: [],
    strict,
    preparation,
    open: undefined,
    ended: undefined,
    steps: 0,
    hasCycle: false,
    repeatsLeft: MAX_REPEATS,
  };
}

export function report(run: Run, path: Path, message: string): void {
  run.problems.push({ path, message });
}

/** An invalid object is reported wherever it appears, unless the data has cycles. */
function repeatProblems(run: Run, earlier: Visit, path: Path): void {
  if (run.hasCycle || earlier.end - earlier.start > run.repeatsLeft) return;
  run.repeatsLeft -= earlier.end - earlier.start;
  each(run.problems.slice(earlier.start, earlier.end), (problem) => {
    let place = path;
    each(stepsTo(problem.path).slice(earlier.path ? earlier.path.depth : 0), (step) => {
      place = descend(place, step);
    });
    report(run, place, problem.message);
  });
}

/** Gives nothing if the rule has dealt with the object, or is dealing with it. */
export function beginVisit(run: Run, object: object, prepared: Prepared, path: Path): Visit | undefined {
  for (let open = run.open; open; open = open.outer) {
    if (open.object !== object || open.prepared !== prepared) continue;
    run.hasCycle = true;
    return undefined;
  }
  const visits = run.ended?.get(object);
  for (let at = 0; visits && at < visits.length; at++) {
    if (visits[at].prepared !== prepared) continue;
    repeatProblems(run, visits[at], path);
    return undefined;
  }
  run.open = { object, prepared, path, outer: run.open, stepsBefore: run.steps, start: run.problems.length, end: 0 };
  return run.open;
}

export function endVisit(run: Run, visit: Visit): void {
  run.open = visit.outer;
  if (!visit.outer || (run.steps - visit.stepsBefore < STEPS_WORTH_REMEMBERING && !run.hasCycle)) return;
  visit.end = run.problems.length;
  run.ended ||= newMemory();
  run.ended.set(visit.object, (run.ended.get(visit.object) || []).concat(visit));
}

export function published(problems: Problem[]): { path: string; message: string }[] {
  const list: { path: string; message: string }[] = [];
  for (let at = 0; at < problems.length; at++)
    list.push({ path: pathText(stepsTo(problems[at].path)), message: problems[at].message });
  return list;
}
