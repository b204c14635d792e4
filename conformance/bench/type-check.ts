// Times TypeScript on 200 classes, beside the same classes in native syntax.
// The variable TSC may hold the path of another TypeScript's `bin/tsc`.

import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { median } from './harness';

const CLASSES = 200;
const RUNS = 3;
const DEPTH = 5;
const tsc = resolve(process.env.TSC ?? require.resolve('typescript/bin/tsc'));

function declarative(n: number, isRoot: boolean): string {
  return `export const C${n} = Class('C${n}').extend(${isRoot ? '' : `C${n - 1}, `}{
  field${n}: 0,
  'protected guarded${n}': '',
  'private _own${n}': 0,
  'static made${n}': 0,
  '${isRoot ? '' : 'override '}__construct'(start: number) { ${isRoot ? '' : 'this.__super(start); '}this._own${n} = start; },
  '${isRoot ? 'virtual' : 'override'} total'() { return this._own${n} + ${isRoot ? '0' : 'this.__super()'}; },
  get label${n}() { return this.guarded${n}; },
  step${n}(by: number) { this.field${n} += by; return this; },
});`;
}

function native(n: number, isRoot: boolean): string {
  return `export class C${n} ${isRoot ? '' : `extends C${n - 1} `}{
  field${n} = 0;
  protected guarded${n} = '';
  #own = 0;
  static made${n} = 0;
  constructor(start: number) { ${isRoot ? '' : 'super(start); '}this.#own = start; }
  total() { return this.#own + ${isRoot ? '0' : 'super.total()'}; }
  get label${n}() { return this.guarded${n}; }
  step${n}(by: number) { this.field${n} += by; return this; }
}`;
}

function program(define: (n: number, isRoot: boolean) => string): string {
  return Array.from({ length: CLASSES }, (_, n) => {
    const root = n - (n % DEPTH);
    const use = `export const total${n}: number = new C${n}(1).step${root}(1).step${n}(2).total();`;
    return `${define(n, n === root)}\n${use}`;
  }).join('\n');
}

/** The median time, in seconds, that `tsc` takes to check the source and write its declarations. */
function timeCheck(source: string): number {
  const project = mkdtempSync(join(tmpdir(), 'classwright-bench-'));
  try {
    mkdirSync(join(project, 'node_modules'));
    symlinkSync(
      dirname(require.resolve('classwright/package.json')),
      join(project, 'node_modules/classwright'),
      'junction',
    );
    writeFileSync(join(project, 'classes.ts'), source);
    const flags = '--strict --declaration --emitDeclarationOnly --module node16 --target es2022 --lib es2022';
    const args = [tsc, ...flags.split(' '), 'classes.ts'];
    const times = Array.from({ length: RUNS }, () => {
      const start = performance.now();
      execFileSync(process.execPath, args, { cwd: project, stdio: 'inherit' });
      return (performance.now() - start) / 1000;
    });
    return median(times);
  } finally {
    rmSync(project, { recursive: true });
  }
}

const version = execFileSync(process.execPath, [tsc, '--version'], { encoding: 'utf8' }).trim();
const ours = timeCheck(`import { Class } from 'classwright';\n${program(declarative)}`);
const theirs = timeCheck(program(native));
console.log(
  `${CLASSES} classes in hierarchies ${DEPTH} deep, ${version}: ${ours.toFixed(1)} s, ` +
    `${(ours / theirs).toFixed(1)}x native classes (${theirs.toFixed(1)} s)`,
);
