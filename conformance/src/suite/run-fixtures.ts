import { join } from 'node:path';
import type { Engine } from '../engines/engine';
import { nodeRealm } from '../engines/realms';
import { laneName } from '../lanes/lane';
import { literal, type Program, programKey, realmScript, script } from '../lanes/script';
import { memoize } from '../memoize';
import { messageOf } from '../usage-error';
import { FixtureBuilder, Unsuited } from './build';
import { type Fixture, type Rejects, readFixture } from './fixture';
import { isMinimal, type SuiteLane } from './lanes';
import { buildErrorProblem, type FixtureReport, runProblem, type Thrown } from './verdict';

/** One fixture in one lane. */
export interface Cell {
  fixture: string;
  lane: string;
  status: 'pass' | 'fail' | 'skip';
  /** The failure, or the reason for the skip. */
  detail?: string;
}

type Verdict = Pick<Cell, 'status' | 'detail'>;
type Pending = { program: Program; fixture: Fixture };

const timeLimitMs = 30_000;
const rawLane: SuiteLane = { compiler: 'raw', target: 'modern', minified: false, engine: 'node', syntax: 'modern' };

const skip = (detail: string): Verdict => ({ status: 'skip', detail });
const verdictOf = (problem: string | undefined): Verdict =>
  problem ? { status: 'fail', detail: problem } : { status: 'pass' };

const hasFeature = memoize(
  async (engine: Engine, feature: string): Promise<boolean> => {
    const start = script('start.js', `__reportFeatures(${literal([feature])});`);
    const [outcome] = await engine.run<string[]>([[realmScript('host'), realmScript('features'), start]], timeLimitMs);
    if ('crash' in outcome) throw new Error(`${engine.name} cannot run the harness: ${outcome.crash}`);
    return outcome.result.length > 0;
  },
  (engine, feature) => `${engine.name} ${feature}`,
);

async function reasonToSkip(fixture: Fixture, lane: SuiteLane, engine: Engine): Promise<string | undefined> {
  const isRaw = lane.compiler === 'raw';
  const native = fixture.native ?? (isRaw ? fixture.nativeWhenRaw : undefined);
  if (engine.missing()) return `${engine.name} is not installed`;
  if (isRaw && fixture.pluginOnly) return 'needs a plugin';
  if (!isRaw && fixture.rawOnly) return 'holds only without a plugin';
  if (fixture.fullRuntime && isMinimal(lane.compiler)) return 'needs the full runtime';
  if (native && lane.target !== 'modern') return 'needs native syntax';
  for (const feature of fixture.features) {
    const name = feature.replace('!', '');
    const wanted = name === feature;
    if ((await hasFeature(engine, name)) !== wanted) return `needs ${wanted ? name : `an engine without ${name}`}`;
  }
  return undefined;
}

/** Takes a fixture as far as it goes without running it in a lane's engine. */
function preparer(fixture: Fixture): (lane: SuiteLane, engine: Engine) => Promise<Verdict | Pending> {
  const builder = new FixtureBuilder(fixture);

  const thrownByRuntime = memoize(async (): Promise<Thrown | undefined> => {
    if (fixture.pluginOnly) return undefined;
    const [outcome] = await nodeRealm.run<FixtureReport>([(await builder.build(rawLane)).program], timeLimitMs);
    if ('result' in outcome && outcome.result.thrown) return outcome.result.thrown;
    throw new Error('the raw runtime accepts what the plugins are expected to reject');
  });

  async function judgeBuildError(rejects: Rejects, lane: SuiteLane): Promise<Verdict> {
    const error = await builder.compile(fixture.path, lane.compiler, lane.target).then(() => undefined, messageOf);
    if (error === undefined) return verdictOf('expected the build to fail, but it passed');
    return verdictOf(buildErrorProblem(rejects, error, await thrownByRuntime()));
  }

  return async (lane, engine) => {
    try {
      const reason = await reasonToSkip(fixture, lane, engine);
      if (reason) return skip(reason);
      if (fixture.rejects?.phase === 'build' && lane.compiler !== 'raw')
        return await judgeBuildError(fixture.rejects, lane);
      const { program, needsNode } = await builder.build(lane);
      return needsNode && !engine.isNode ? skip('needs Node') : { program, fixture };
    } catch (error) {
      return error instanceof Unsuited ? skip(error.message) : verdictOf(messageOf(error));
    }
  };
}

function prepare(path: string, lanes: SuiteLane[], engines: Engine[]): Promise<Verdict | Pending>[] {
  try {
    const prepareLane = preparer(readFixture(path));
    return lanes.map((lane) => prepareLane(lane, engines.find(({ name }) => name === lane.engine) as Engine));
  } catch (error) {
    return lanes.map(async () => verdictOf(messageOf(error)));
  }
}

/** Runs some fixtures in every lane. Each engine gets them as one batch, in which equal programs appear once. */
export async function runFixtures(
  folder: string,
  names: string[],
  lanes: SuiteLane[],
  engines: Engine[],
): Promise<Cell[]> {
  const steps = await Promise.all(names.flatMap((name) => prepare(join(folder, name), lanes, engines)));

  for (const engine of engines) {
    const batch = new Map<string, Pending & { positions: number[] }>();
    steps.forEach((step, position) => {
      if (!('program' in step) || lanes[position % lanes.length].engine !== engine.name) return;
      const key = programKey(step.program);
      batch.set(key, { ...step, positions: [...(batch.get(key)?.positions ?? []), position] });
    });
    const runs = [...batch.values()];
    const outcomes = await engine.run<FixtureReport>(
      runs.map(({ program }) => program),
      timeLimitMs,
    );
    runs.forEach(({ fixture, positions }, index) => {
      for (const position of positions) steps[position] = verdictOf(runProblem(fixture, outcomes[index]));
    });
  }

  return steps.map((step, position) => ({
    fixture: names[Math.floor(position / lanes.length)],
    lane: laneName(lanes[position % lanes.length]),
    ...(step as Verdict),
  }));
}
