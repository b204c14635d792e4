// One of the processes that run-suite.ts shares the fixtures between.
import { realEngines } from '../engines/real';
import { realms } from '../engines/realms';
import { runFixtures } from './run-fixtures';
import type { Job } from './run-suite';

const allEngines = [...realms, ...realEngines];

// A promise that a fixture rejects and drops is that fixture's business.
process.on('unhandledRejection', () => {});

process.on('message', ({ folder, names, lanes }: Job) => {
  const engines = allEngines.filter(({ name }) => lanes.some((lane) => lane.engine === name));
  runFixtures(folder, names, lanes, engines).then(
    (cells) => process.send?.(cells),
    (error) => {
      console.error(error);
      process.exit(1);
    },
  );
});

process.on('disconnect', async () => {
  await Promise.all(allEngines.map((engine) => engine.close?.()));
  process.exit();
});
