import type { CheckName, CheckResult } from '../../types';
import { groupBy } from '../collections';
import { laneName } from '../lanes/lane';
import { causes } from './causes';
import { failToConstruct, judge, skip, type Verdict } from './judge';
import type { CheckLane } from './lanes';
import type { Part } from './parts';
import { type Subject, whyNotMade } from './reference';
import type { LaneRun } from './runner';

/** One check of one class in one lane. */
export interface Finding extends Omit<Verdict, 'status'> {
  subject: Subject;
  lane: CheckLane;
  check: CheckName;
  /** A note is a fault that breaks nothing for the project's users. */
  status: Verdict['status'] | 'note';
  /** For a note: why the project builds no lane that shows this fault. */
  notBuilt?: string;
  /** For a failure that was tried again with our plugin: whether it then passed. */
  fixedByPlugin?: boolean;
}

/** Whether a lane's trouble is no fault of the classes. Another engine may lack what the code around them needs. */
export function isSkipped(lane: CheckLane, run: LaneRun): boolean {
  return run.stage !== 'ran' && (run.stage !== 'not-loaded' || lane.runsOn !== undefined);
}

export function lanesThatRan(runs: Map<CheckLane, Part[]>, subject?: Subject): CheckLane[] {
  const ran = (lane: CheckLane, { run, subjects }: Part): boolean =>
    !isSkipped(lane, run) && (!subject || subjects.includes(subject));
  return [...runs].filter(([lane, parts]) => parts.some((part) => ran(lane, part))).map(([lane]) => lane);
}

export function findingsOf(lane: CheckLane, { run, subjects }: Part, checks: CheckName[]): Finding[] {
  function verdict(subject: Subject, index: number, check: CheckName): Verdict {
    if (run.stage !== 'ran' && isSkipped(lane, run)) return skip(run.problem);
    if (!subject.reference) return skip(whyNotMade(subject));
    if (run.stage !== 'ran') return failToConstruct(run.problem);
    const { observations, control, canHideConstructors } = run.findings;
    const context = {
      ...subject.reference,
      control,
      canHideConstructors,
      minified: lane.minified,
      checksName: checks.includes('name'),
    };
    return judge(check, observations[index], context);
  }
  return subjects.flatMap((subject, index) =>
    checks.map((check) => ({ subject, lane, check, ...verdict(subject, index, check) })),
  );
}

export const isStyle = ({ cause }: Finding): boolean => cause !== undefined && causes[cause].isStyle === true;

/** Makes a note of each failure that is a matter of style, or that shows only in lanes which the project does not build. */
export function withNotes(findings: Finding[], whyNotBuilt: (finding: Finding) => string | undefined): Finding[] {
  const faults = findings.filter(({ status }) => status === 'fail');
  const shownInBuild = groupBy(
    faults.filter((fault) => !whyNotBuilt(fault)),
    ({ subject }) => subject,
  );
  return findings.map((finding) => {
    if (finding.status !== 'fail') return finding;
    const isInBuild = shownInBuild.get(finding.subject)?.some(({ cause }) => cause === finding.cause);
    const notBuilt = isInBuild ? undefined : whyNotBuilt(finding);
    return notBuilt || isStyle(finding) ? { ...finding, status: 'note', notBuilt } : finding;
  });
}

/** The data has three statuses, and `ok` means that none is `fail`. So a note is a field beside one of the others. */
export function toResult(finding: Finding): CheckResult {
  const { subject, lane, check, status, expected, actual, notBuilt } = finding;
  const place = { file: subject.file, export: subject.name, lane: laneName(lane), check };
  if (status !== 'note') return { ...place, status, expected, actual };
  if (isStyle(finding)) return { ...place, status: 'pass', expected, actual, note: 'a matter of style' };
  const note = `the project does not build this lane: ${notBuilt}`;
  return { ...place, status: 'skip', expected, actual: `${actual}, but ${note}`, note };
}
