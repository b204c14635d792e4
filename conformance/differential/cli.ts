import { parseArgs } from 'node:util';
import type { Rivals } from './compare';
import { type ImplementationName, implementations } from './implementations';
import { describeFailure, search } from './search';

const rivalNames = Object.keys(implementations).filter((name) => name !== 'raw');
const usage = `Usage: npm run differential -- [--runs N] [--seed S] [--failures N] [--against ${rivalNames.join('|')}]... [--without FORM]...`;

function wholeNumber(option: string, text: string, least: number): number {
  if (!/^\d{1,9}$/.test(text) || Number(text) < least) {
    throw new Error(`--${option} takes a whole number from ${least} to 999999999, not '${text}'`);
  }
  return Number(text);
}

function readOptions() {
  const { values } = parseArgs({
    options: {
      runs: { type: 'string', default: '1000' },
      seed: { type: 'string', default: String(Date.now() % 1e9) },
      failures: { type: 'string', default: '1' },
      without: { type: 'string', multiple: true },
      against: { type: 'string', multiple: true, default: rivalNames },
    },
  });
  const rivals: Rivals = {};
  for (const name of values.against) {
    if (!rivalNames.includes(name)) throw new Error(`--against takes ${rivalNames.join(', ')}, not '${name}'`);
    rivals[name] = implementations[name as ImplementationName];
  }
  return {
    runs: wholeNumber('runs', values.runs, 1),
    seed: wholeNumber('seed', values.seed, 0),
    maxFailures: wholeNumber('failures', values.failures, 1),
    rivals,
    without: values.without,
  };
}

async function main(): Promise<number> {
  let options: ReturnType<typeof readOptions>;
  try {
    options = readOptions();
  } catch (error) {
    console.error(`${(error as Error).message}\n${usage}`);
    return 2;
  }

  console.log(`Comparing raw with ${Object.keys(options.rivals).join(', ')}, from seed ${options.seed}`);
  const started = Date.now();
  const seconds = () => Math.round((Date.now() - started) / 1000);
  const onProgress = (programs: number) => {
    if (programs % 5000 === 0) console.log(`  ${programs} of ${options.runs} after ${seconds()} s`);
  };
  const { programs, portable, failures } = await search({ ...options, onProgress });

  for (const failure of failures) console.log(`\n${describeFailure(failure)}`);
  const onEasejs = options.rivals.easejs ? ` (${portable} also on ease.js)` : '';
  console.log(`${programs} programs${onEasejs} in ${seconds()} s. Disagreements: ${failures.length}`);
  return failures.length ? 1 : 0;
}

main().then((code) => {
  process.exitCode = code;
});
