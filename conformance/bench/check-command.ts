// How long `classwright check` takes over all default lanes, and how that grows with the number of classes.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../src/paths';
import { table } from '../src/terminal';
import { median, scratch } from './harness';

const runs = 3;
const secondsForTen = 5;
const growthToHundred = 3;
const command = join(packageRoot, 'conformance', 'dist', 'cli.cjs');

/** Like most errors in the wild these fail some checks, so the report also tries the plugins: the slow path. */
function errorClass(index: number): string {
  return `export class Problem${index}Error extends Error {
  readonly status: number = ${400 + index};
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = this.constructor.name;
  }
  describe(): string {
    return \`\${this.status}: \${this.message}\`;
  }
}\n`;
}

function writeClasses(folder: string, classes: number, classesPerFile: number): void {
  mkdirSync(folder);
  for (let first = 0; first < classes; first += classesPerFile) {
    const code = Array.from({ length: classesPerFile }, (_, offset) => errorClass(first + offset));
    writeFileSync(join(folder, `errors-${first}.ts`), code.join('\n'));
  }
}

function medianSeconds(cwd: string, args: string[], classes: number): number {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, [command, 'check', ...args], { cwd, encoding: 'utf8' });
    if (!stdout.includes(`${classes} classes in 24 lanes`))
      throw new Error(`The check did not run in full:\n${stdout}${stderr}`);
    return (performance.now() - start) / 1000;
  });
  return median(times);
}

const measure = (name: string, classes: number, classesPerFile: number): number => {
  writeClasses(join(scratch, name), classes, classesPerFile);
  return medianSeconds(scratch, [name], classes);
};
const ten = measure('ten', 10, 10);
const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');
const growth = (title: string, seconds: number): string[] => [
  title,
  `${seconds.toFixed(1)} s`,
  `${(seconds / ten).toFixed(1)}x, target under ${growthToHundred}x: ${verdict(seconds / ten < growthToHundred)}`,
];
console.log(`classwright check, 24 lanes, ${availableParallelism()} cores, median of ${runs} runs`);
console.log(
  table([
    [
      '10 classes in one file',
      `${ten.toFixed(1)} s`,
      `target under ${secondsForTen} s: ${verdict(ten < secondsForTen)}`,
    ],
    growth('100 classes in one file', measure('hundred', 100, 100)),
    growth('100 classes in 10 files', measure('spread', 100, 10)),
  ]),
);
