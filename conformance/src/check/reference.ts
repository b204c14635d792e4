import { unique } from '../collections';
import { UsageError } from '../usage-error';
import { shown } from './files';
import type { Reference } from './judge';
import type { CheckLane } from './lanes';
import { exportName, type Findings, type Plan, type Request } from './probe';
import type { LaneRun, Runner } from './runner';

/** An exported error class. It has no reference if no instance could be made. */
export interface Subject {
  file: string;
  name: string;
  plan: Plan;
  reference?: Reference;
}

const filesNamed = 5;

export function noLaneCanRun(runs: LaneRun[]): UsageError {
  const failed = runs.find(({ stage }) => stage === 'not-built' || stage === 'not-loaded');
  if (failed && 'problem' in failed) return new UsageError(failed.problem);
  const commands = unique(runs.flatMap((run) => ('problem' in run ? [`  ${run.problem}`] : [])));
  return new UsageError(
    `No lane can run: the compilers are your own, and none is installed. Use one of:\n${commands.join('\n')}`,
  );
}

/** Two runs of the first reference lane that can build the files. */
async function runReference(runner: Runner, candidates: CheckLane[], request: Request): Promise<[Findings, Findings]> {
  const failures: LaneRun[] = [];
  for (const lane of candidates) {
    const [first, second] = await Promise.all([runner.run(lane, request, false), runner.run(lane, request, false)]);
    // Two at once can clash, over a port for example. Then nothing is known to be random.
    const findings = [first, second].flatMap((run) => (run.stage === 'ran' ? [run.findings] : []));
    if (findings.length > 0) return [findings[0], findings[1] ?? findings[0]];
    if (first.stage === 'not-loaded') throw new UsageError(first.problem);
    failures.push(first);
  }
  throw noLaneCanRun(failures);
}

export function argumentsHint({ name, plan }: Subject): string {
  return `Its constructor throws ${plan.refusal?.replace(/\.$/, '')}. Give it arguments: --args '${name}=["first", "second"]'`;
}

function refuseUnusable(subjects: Subject[], { paths, args }: Request): void {
  if (subjects.length === 0) {
    const rest = paths.length > filesNamed ? ` and ${paths.length - filesNamed} more` : '';
    const files = paths.slice(0, filesNamed).map(shown).join(', ') + rest;
    throw new UsageError(`${files}: no exported error class. Export a class whose instances inherit from Error.`);
  }
  for (const { file, name, plan } of subjects) {
    if (plan.argsKey !== undefined && plan.refusal !== undefined) {
      throw new UsageError(
        `${file}: ${name} refuses the arguments ${JSON.stringify(args[plan.argsKey])}: ${plan.refusal}`,
      );
    }
  }
  if (subjects.every(({ reference }) => !reference)) {
    throw new UsageError(
      subjects
        .map((subject) => `${subject.file}: ${subject.name} cannot be made. ${argumentsHint(subject)}`)
        .join('\n'),
    );
  }
}

/** Finds the error classes, and what each does when nothing has been done to it. */
export async function findSubjects(runner: Runner, candidates: CheckLane[], request: Request): Promise<Subject[]> {
  const [first, second] = await runReference(runner, candidates, request);
  const subjects = first.plans.map((plan, index): Subject => {
    const [one, other] = [first.observations[index], second.observations[index]];
    const subject = { file: shown(request.paths[plan.file]), name: exportName(plan), plan };
    if ('thrown' in one) return { ...subject, plan: { ...plan, args: undefined, refusal: one.thrown } };
    return {
      ...subject,
      reference: { plan, first: one.seen, second: other && 'seen' in other ? other.seen : one.seen },
    };
  });
  refuseUnusable(subjects, request);
  return subjects;
}
