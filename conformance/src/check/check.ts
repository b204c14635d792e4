import type { CheckReport } from '../../types';
import { groupBy, unique } from '../collections';
import { laneName, selectLanes } from '../lanes/lane';
import { memoize } from '../memoize';
import { discover, noLaneCanRun, type SetAside } from './discovery';
import { findFiles, namedFiles, shown } from './files';
import { type Finding, findingsOf, isSkipped, isStyle, lanesThatRan, toResult, withNotes } from './findings';
import { type CheckLane, checkLanes, referenceLanes } from './lanes';
import { findPluginUse, type PluginUse, whyNotBuilt } from './own-build';
import { type Part, PartRunner } from './parts';
import { probeMessage } from './probe';
import { Progress } from './progress';
import { Project } from './project';
import { addRepeat, type Subject, subjectsOf } from './reference';
import { Runner } from './runner';
import type { Settings } from './settings';

export interface Unchecked extends SetAside {
  /** The user named it, or it looks as if it has an error class. Then the check is not complete. */
  matters: boolean;
}

export interface Examination {
  subjects: Subject[];
  runs: Map<CheckLane, Part[]>;
  findings: Finding[];
  unchecked: Unchecked[];
  /** The names in `args` that no class has. */
  unusedArgs: string[];
  /** Where the project has our plugin, if the lanes took it from there. */
  pluginUse?: PluginUse;
}

export interface Hooks {
  onProgress(text: string): void;
  /** Whether to run the lanes that fail once more, with our plugin. */
  tryPlugin: boolean;
}

const signOfErrorClass =
  /\bextends\s+[\w$.]*(Error|Exception)|(\bclass|\bfunction)\s+[A-Z][\w$]*(Error|Exception)\b|\bdefineError\b|Error\.prototype\b/;

function mayHaveErrorClass(project: Project, path: string): boolean {
  try {
    return signOfErrorClass.test(project.read(path).text);
  } catch {
    return true;
  }
}

/** Marks each failure with whether the same check passed, but for style, in a run with the plugin. */
function markFixed(failures: Finding[], lane: CheckLane, parts: Part[], settings: Settings): void {
  const tried = parts.filter(({ run }) => !isSkipped(lane, run));
  const retried = groupBy(
    tried.flatMap((part) => findingsOf(lane, part, settings.checks)),
    ({ subject }) => subject,
  );
  for (const failure of failures) {
    const again = retried.get(failure.subject)?.find(({ check }) => check === failure.check);
    if (again) failure.fixedByPlugin = again.status === 'pass' || isStyle(again);
  }
}

export async function examine(
  args: string[],
  settings: Settings,
  { onProgress, tryPlugin }: Hooks,
): Promise<Examination> {
  const project = new Project(findFiles(args));
  const allLanes = checkLanes(project, settings.engines);
  const lanes = selectLanes(allLanes, settings.lanes);
  const progress = new Progress(onProgress);
  const runner = new Runner(project, settings.timeLimitMs, () => progress.fileBuilt());

  progress.start('Finding error classes');
  const asked = { paths: project.files, message: probeMessage, args: settings.args };
  const discovery = await discover(project, runner, referenceLanes(allLanes), asked);
  const subjects = subjectsOf(project, discovery);
  const inParts = new PartRunner(discovery.request, subjects, (request) => runner.run(discovery.lane, request, false));

  async function runAll(label: string, some: CheckLane[], hasPlugin: (lane: CheckLane) => boolean) {
    progress.start(label, some.length);
    const runs = some.map(async (lane) => {
      const parts = await inParts.run((request) => runner.run(lane, request, hasPlugin(lane)));
      progress.laneDone();
      return [lane, parts] as const;
    });
    return new Map(await Promise.all(runs));
  }

  const pluginUse = settings.withPlugin === undefined ? findPluginUse(project) : undefined;
  const plugin = pluginUse ?? settings.withPlugin ?? false;
  const runs = await runAll('Checking', lanes, ({ compiler }) =>
    compiler === 'project' && pluginUse?.isCompilerConfig ? false : plugin !== false,
  );
  if (lanesThatRan(runs).length === 0) throw noLaneCanRun([...runs.values()].flat().map(({ run }) => run));

  // A lane that the user asked for counts, whatever the project's files say.
  const notBuilt = memoize(
    ({ subject, lane }: Finding) =>
      settings.lanes.some(namesBuild)
        ? undefined
        : whyNotBuilt(project, subject.path, lane, lanesThatRan(runs, subject), plugin),
    ({ subject, lane }) => `${laneName(lane)} ${subject.path}`,
  );
  const judgeAll = (): Finding[] =>
    [...runs].flatMap(([lane, parts]) => parts.flatMap((part) => findingsOf(lane, part, settings.checks)));
  let judged = judgeAll();
  if (judged.some(({ cause }) => cause === 'changed' || cause === 'minified-name')) {
    // A value that is made from the time can be alike in two runs that start together, and differ by now.
    const late = await runner.run(discovery.lane, discovery.request, false);
    if (late.stage === 'ran') addRepeat(subjects, late.findings);
    judged = judgeAll();
  }
  const findings = settings.strict ? judged : withNotes(judged, notBuilt);

  if (tryPlugin && !plugin && findings.some(({ status }) => status === 'fail')) {
    const failures = groupBy(
      findings.filter(({ status, lane }) => status === 'fail' && lane.plugin),
      ({ lane }) => lane,
    );
    for (const [lane, parts] of await runAll('Trying the plugin', [...failures.keys()], () => true)) {
      markFixed(failures.get(lane) ?? [], lane, parts, settings);
    }
  }

  const named = namedFiles(args);
  const unchecked = discovery.setAside.map((file) => ({
    ...file,
    matters: named.has(file.path) || mayHaveErrorClass(project, file.path),
  }));
  const unusedArgs = Object.keys(settings.args).filter((key) => !subjects.some(({ plan }) => plan.argsKey === key));
  return { subjects, runs, findings, unchecked, unusedArgs, pluginUse };
}

/** `min`, `plain` and `modern` only narrow the lanes. Any other filter says how the project is built. */
function namesBuild(filter: string): boolean {
  return filter.split(':').some((part) => !['', 'min', 'plain', 'modern'].includes(part));
}

/** With `error` if files that matter went unchecked. */
export function toReport({ findings, unchecked }: Examination): CheckReport & { error?: string } {
  const results = findings.map(toResult);
  const problems = unique(unchecked.filter(({ matters }) => matters).map(({ problem }) => problem));
  return {
    ok: problems.length === 0 && results.every(({ status }) => status !== 'fail'),
    results,
    ...(unchecked.length > 0 && { unchecked: unchecked.map(({ path, problem }) => ({ file: shown(path), problem })) }),
    ...(problems.length > 0 && { error: problems.join('\n') }),
  };
}
