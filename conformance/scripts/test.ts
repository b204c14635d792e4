// `npm test`: runs every workspace's tests, then adds up what they printed.
import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';

const turboArguments = ['run', 'test', '--concurrency=1', '--continue', '--log-prefix=none', '--log-order=stream'];
const turbo = spawn(
  process.execPath,
  [require.resolve('turbo/bin/turbo'), ...turboArguments, ...process.argv.slice(2)],
  {
    stdio: ['ignore', 'pipe', 'inherit'],
  },
);

let output = '';
turbo.stdout.setEncoding('utf8').on('data', (text: string) => {
  output += text;
  process.stdout.write(text);
});

turbo.on('close', (exitCode) => {
  const text = stripVTControlCharacters(output);
  const totals = { passed: 0, failed: 0, skipped: 0 };
  const add = (passed: number, failed: number, skipped: number): void => {
    totals.passed += passed;
    totals.failed += failed;
    totals.skipped += skipped;
  };
  for (const [, total, passed, skipped] of text.matchAll(/Total: +(\d+)\s+Passed: +(\d+)\s+Skipped: +(\d+)/g)) {
    add(+passed, +total - +passed, +skipped);
  }
  // The conformance matrix counts cells: one fixture in one lane.
  for (const [, passed, failed, skipped] of text.matchAll(/^(\d+) passed, (\d+) failed, (\d+) skipped$/gm)) {
    add(+passed, +failed, +skipped);
  }
  // A build or a test file that crashes prints no totals.
  if (exitCode !== 0) totals.failed ||= 1;
  console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
  process.exitCode = totals.failed > 0 ? 1 : 0;
});
