// The process in which one contender runs. It prints the contender's figures as JSON.
import { createRequire } from 'node:module';
import { do_not_optimize, measure } from 'mitata';

interface Contender {
  timed?: Record<string, () => () => unknown>;
  counted?: Record<string, () => number | Promise<number>>;
}

const { timed = {}, counted = {} }: Contender = createRequire(import.meta.url)(process.argv[2]);
const figures: Record<string, number> = {};

// Every workload is set up and run before any is timed, so that code which they share has met them all.
const workloads = Object.entries(timed).map(([name, prepare]) => ({ name, run: prepare() }));
for (const { run } of workloads) for (let round = 0; round < 3; round++) do_not_optimize(run());
for (const { name, run } of workloads) {
  const stats = await measure(() => do_not_optimize(run()), {
    min_cpu_time: 120e6,
    min_samples: 5,
    batch_samples: 8,
    gc: false,
  });
  figures[name] = stats.p50;
}
for (const [name, count] of Object.entries(counted)) figures[name] = await count();
console.log(JSON.stringify(figures));
