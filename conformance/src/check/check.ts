import type { CheckName, CheckReport } from '../../types';
import { unique } from '../collections';
import { laneName, selectLanes } from '../lanes/lane';
import { findFiles } from './files';
import { failToConstruct, judge, skip, type Verdict } from './judge';
import { type CheckLane, checkLanes, referenceLanes } from './lanes';
import { type Part, runInParts } from './parts';
import { probeMessage, type Request } from './probe';
import { Project } from './project';
import { argumentsHint, findSubjects, noLaneCanRun, type Subject } from './reference';
import { type LaneRun, Runner } from './runner';
import type { Settings } from './settings';

/** One check of one class in one lane. */
export interface Finding extends Verdict {
  subject: Subject;
  lane: CheckLane;
  check: CheckName;
  /** For a failure that was tried again with our plugin: whether it then passed. */
  fixedByPlugin?: boolean;
}

export interface Examination {
  subjects: Subject[];
  runs: Map<CheckLane, Part[]>;
  findings: Finding[];
  /** The names in `args` that no class has. */
  unusedArgs: string[];
}

export interface Hooks {
  onProgress(text: string): void;
  /** Whether to run the lanes that fail once more, with our plugin. */
  tryPlugin: boolean;
}

/** Whether a lane's trouble is no fault of the classes. Another engine may lack what the code around them needs. */
export function isSkipped(lane: CheckLane, run: LaneRun): boolean {
  return run.stage !== 'ran' && (run.stage !== 'not-loaded' || lane.runsOn !== undefined);
}

export function lanesThatRan(runs: Map<CheckLane, Part[]>): CheckLane[] {
  return [...runs].filter(([lane, parts]) => parts.some(({ run }) => !isSkipped(lane, run))).map(([lane]) => lane);
}

function findingsOf(lane: CheckLane, { run, subjects }: Part, checks: CheckName[]): Finding[] {
  function verdict(subject: Subject, index: number, check: CheckName): Verdict {
    if (run.stage !== 'ran' && isSkipped(lane, run)) return skip(run.problem);
    if (!subject.reference) return skip(argumentsHint(subject));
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

export async function examine(
  args: string[],
  settings: Settings,
  { onProgress, tryPlugin }: Hooks,
): Promise<Examination> {
  const project = new Project(findFiles(args));
  for (const file of project.files) project.read(file);
  const allLanes = checkLanes(project, settings.engines);
  const lanes = selectLanes(allLanes, settings.lanes);
  const runner = new Runner(project, settings.timeLimitMs);

  onProgress('Finding error classes');
  const discovery: Request = { paths: project.files, message: probeMessage, args: settings.args };
  const subjects = await findSubjects(runner, referenceLanes(allLanes), discovery);

  async function runAll(some: CheckLane[], withPlugin: boolean, label: string): Promise<Map<CheckLane, Part[]>> {
    let done = 0;
    onProgress(`${label}: 0 of ${some.length} lanes`);
    const runs = some.map(async (lane) => {
      const parts = await runInParts(discovery, subjects, (request) => runner.run(lane, request, withPlugin));
      onProgress(`${label}: ${++done} of ${some.length} lanes`);
      return [lane, parts] as const;
    });
    return new Map(await Promise.all(runs));
  }

  const runs = await runAll(lanes, settings.withPlugin, 'Checking');
  if (lanesThatRan(runs).length === 0) throw noLaneCanRun([...runs.values()].flat().map(({ run }) => run));
  const judgeLane = (lane: CheckLane, parts: Part[]): Finding[] =>
    parts.flatMap((part) => findingsOf(lane, part, settings.checks));
  const byLane = new Map([...runs].map(([lane, parts]) => [lane, judgeLane(lane, parts)]));
  const findings = [...byLane.values()].flat();

  if (tryPlugin && !settings.withPlugin) {
    const failing = unique(
      findings.filter(({ status, lane }) => status === 'fail' && lane.plugin).map(({ lane }) => lane),
    );
    for (const [lane, parts] of await runAll(failing, true, 'Trying the plugin')) {
      const retried = judgeLane(lane, parts);
      const untried = new Set(parts.flatMap((part) => (isSkipped(lane, part.run) ? part.subjects : [])));
      byLane.get(lane)?.forEach((finding, index) => {
        if (finding.status === 'fail' && !untried.has(finding.subject))
          finding.fixedByPlugin = retried[index].status === 'pass';
      });
    }
  }

  const unusedArgs = Object.keys(settings.args).filter((key) => !subjects.some(({ plan }) => plan.argsKey === key));
  return { subjects, runs, findings, unusedArgs };
}

export function toReport({ findings }: Examination): CheckReport {
  const results = findings.map(({ subject, lane, check, status, expected, actual }) => ({
    file: subject.file,
    export: subject.name,
    lane: laneName(lane),
    check,
    status,
    expected,
    actual,
  }));
  return { ok: results.every(({ status }) => status !== 'fail'), results };
}
