// `npm run bench:types [-- PATH_TO_TSC]`: how long TypeScript takes to check 200 classes, in 40 hierarchies of five.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from '../hosts/project';
import { packageRoot } from '../src/paths';
import { scratchFolder } from '../test/scratch';
import { compilerOptions } from './tsconfig.json';

const HIERARCHIES = 40;
const DEPTH = 5;
const RUNS = 3;

/** Eight members, under names that no other class has, since TypeScript reuses its work on a key. */
function classSource(hierarchy: number, level: number): string {
  const id = `${hierarchy}_${level}`;
  const isRoot = level === 0;
  return `export const C${id} = Class('C${id}').extend(${isRoot ? '' : `C${hierarchy}_${level - 1}, `}{
    label${id}: '',
    'private _count${id}': 0,
    'protected step${id}': 1,
    'static make${id}'() { return ${level}; },
    '${isRoot ? '' : 'override '}__construct'(label: string) { this.label${id} = label; },
    get total${id}() { return this._count${id} * this.step${hierarchy}_0; },
    add${id}(amount: number) { this._count${id} += amount; return this; },
    '${isRoot ? 'virtual' : 'override'} size'(scale: number) { return ${isRoot ? 'scale' : 'this.__super(scale)'} + this.total${id}; },
  });
  C${id}('a').add${id}(1).size(C${id}.make${id}()).toFixed();\n`;
}

async function main(tsc: string): Promise<void> {
  const files: Record<string, string> = { 'tsconfig.json': JSON.stringify({ compilerOptions }) };
  for (let hierarchy = 0; hierarchy < HIERARCHIES; hierarchy++) {
    const classes = Array.from({ length: DEPTH }, (_, level) => classSource(hierarchy, level));
    files[`hierarchy-${hierarchy}.ts`] = `import { Class } from 'classwright';\n${classes.join('')}`;
  }
  const project = scratchFolder(files);
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(packageRoot, join(project, 'node_modules/classwright'), 'junction');

  const seconds: number[] = [];
  while (seconds.length < RUNS) {
    const start = performance.now();
    await run(project, process.execPath, tsc);
    seconds.push((performance.now() - start) / 1000);
  }
  const median = seconds.sort((a, b) => a - b)[RUNS >> 1];
  const version = (await run(project, process.execPath, tsc, '--version')).trim();
  console.log(`${version}, ${HIERARCHIES * DEPTH} classes: ${median.toFixed(1)} s, the median of ${RUNS}`);
}

main(resolve(process.argv[2] ?? require.resolve('typescript/bin/tsc')));
