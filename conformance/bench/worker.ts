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

// With many classes, the optimising compiler is still at work during the first pass.
for (let pass = 0; pass < 3; pass++) {
  for (const { name, run } of workloads) {
    const options = { min_cpu_time: 70e6, min_samples: 3, batch_samples: 8, gc: false };
    const { p50 } = await measure(() => do_not_optimize(run()), options);
    figures[name] = Math.min(p50, figures[name] ?? p50);
  }
}
for (const [name, count] of Object.entries(counted)) figures[name] = await count();
console.log(JSON.stringify(figures));
