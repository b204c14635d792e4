// The stores on a real mongod, beside Mongoose and the bare driver, and how they grow.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { GET_MONGOD, mongodPath } from '../../store/test/parts/mongod';
import { atMost, figure, type Section } from './harness';
import type { StoreFigures } from './stores-worker';

const title = 'Stores';

/** Each with its limit, in times the driver's. */
const WORKLOADS: [key: string, work: string, limit: number][] = [
  ['load', 'loading 10,000', 1.5],
  ['saveNew', 'saving a new one, 100 times', 1.5],
  ['saveChanged', 'saving a changed one, 100 times', 1.5],
  ['saveAll', '`saveAll` of 10,000', 3],
];

export function stores(): Section {
  if (!mongodPath) {
    return {
      title,
      rows: [{ work: 'stores', measured: `not run. First: ${GET_MONGOD}`, target: '', isMet: undefined }],
    };
  }
  const command = [...process.execArgv, '--expose-gc', join(__dirname, 'stores-worker.ts')];
  const { times, heap, growth }: StoreFigures = JSON.parse(
    execFileSync(process.execPath, command, { encoding: 'utf8' }),
  );
  const { store, driver, Mongoose } = times;
  return {
    title,
    details: [
      ['ms', 'store', 'driver', 'Mongoose'],
      ...WORKLOADS.map(([key, work]) => [work, ...[store, driver, Mongoose].map((figures) => figure(figures[key]))]),
    ],
    rows: [
      ...WORKLOADS.map(([key, work, limit]) =>
        atMost(`Store: ${work}`, [store[key] / driver[key]], limit, 'the bare driver'),
      ),
      atMost(
        'Store: those four',
        WORKLOADS.map(([key]) => store[key] / Mongoose[key]),
        1,
        'Mongoose',
      ),
      atMost('Store: the heap in `each` over 1,000,000', [Math.max(...heap) / heap[0]], 1.1, 'that after 100,000'),
      atMost(
        'Store: saving 100,000 in `memory()`, with a unique index',
        [growth[1] / growth[0]],
        12,
        'the time for 10,000',
      ),
    ],
  };
}
