// A user's project with a copy of the built package, which therefore finds only the compilers that the test gives it.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { build } from 'esbuild';
import { scratchFolder } from '../../conformance/test/scratch';
import manifest from '../../package.json';

const checkout = join(__dirname, '../..');
const COPIED = ['package.json', 'runtime/dist', 'babel-plugin/dist', 'bundlers/dist', 'swc', 'swc-1.15'];

/** By the name that a project knows it by, the package of this checkout that stands in. */
export const compilers = {
  Babel: { '@babel/core': '@babel/core' },
  'SWC 1.16': { '@swc/core': '@swc/core' },
  'SWC 1.15': { '@swc/core': 'swc-core-1.15' },
};

export class Project {
  readonly folder: string;

  constructor(packages, files = {}) {
    this.folder = scratchFolder({ 'package.json': '{}', ...files });
    for (const step of COPIED)
      cpSync(join(checkout, step), this.path('node_modules/classwright', step), { recursive: true });
    const dependencies = Object.keys(manifest.dependencies).map((name) => [name, name]);
    for (const [name, real] of [...dependencies, ...Object.entries(packages)]) {
      mkdirSync(dirname(this.path('node_modules', name)), { recursive: true });
      symlinkSync(join(checkout, 'node_modules', real), this.path('node_modules', name), 'junction');
    }
  }

  path(...steps) {
    return join(this.folder, ...steps);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
    return this;
  }

  /** Runs `action` with the entry, as a configuration file in the project would. */
  async inside(action) {
    const before = process.cwd();
    process.chdir(this.folder);
    try {
      return await action(createRequire(this.path('config.js'))('classwright/bundlers'));
    } finally {
      process.chdir(before);
    }
  }

  /** Bundles with esbuild into out.cjs. */
  bundle(entry, options?, settings = {}) {
    return this.inside((classwright) =>
      build({
        absWorkingDir: this.folder,
        entryPoints: [entry],
        outfile: 'out.cjs',
        bundle: true,
        platform: 'node',
        logLevel: 'silent',
        plugins: [classwright.esbuild(options)],
        ...settings,
      }),
    );
  }

  /** What a Rollup plugin makes of one module, by its kind: the first takes scripts, and the second components. */
  transform(id, code, options?, at = 0) {
    return this.inside(({ rollup }) => {
      const { transform } = rollup(options)[at];
      const warnings = [];
      const result = (transform.handler ?? transform).call({ warn: (text) => warnings.push(text) }, code, id);
      return { ...result, warnings };
    });
  }

  node(args, env = {}, binary = process.execPath) {
    return new Promise((resolve) =>
      execFile(
        binary,
        args,
        { cwd: this.folder, env: { ...process.env, FORCE_COLOR: '0', ...env } },
        (error, stdout, stderr) => resolve({ hasFailed: !!error, stdout: stdout.trim(), stderr }),
      ),
    );
  }

  async printedBy(...args) {
    const { hasFailed, stdout, stderr } = await this.node(args);
    if (hasFailed) throw new Error(stderr);
    return stdout;
  }
}

/** The message that something fails with. */
export const failureOf = (promise) =>
  promise.then(
    () => 'It did not fail',
    (error) => stripVTControlCharacters(error.message),
  );

/** Prints WORKS only if it was compiled: uncompiled, `__super` throws in a callback that outlives its method. */
export const APP = `
class NotFound extends Error {}
const Base = Class('Base', { 'virtual word'() { return 'lowered'; } });
const Child = Class('Child').extend(Base, { 'override word'() { return () => this.__super(); } });
console.log(String(new NotFound('no page')), Child().word()());
`;
export const WORKS = 'NotFound: no page lowered';
export const IMPORT = "import { Class } from 'classwright';";
export const REQUIRE = "const { Class } = require('classwright');";
