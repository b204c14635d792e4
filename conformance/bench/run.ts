// `npm run bench -- [NAME...] [--write]`: runs the benchmarks. `--write` also puts the figures into the docs.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { table } from '../src/terminal';
import { compiledClasses, rawClasses } from './classes';
import { data } from './data';
import { compiling, defining } from './definitions';
import { errors } from './errors';
import { collection, memory, recursion } from './footprint';
import { growth } from './growth';
import type { Section } from './harness';
import { idlePlugins } from './idle-plugins';
import { publish, verdictOf } from './publish';
import { repairSize } from './repair-size';
import { size } from './size';
import { stores } from './stores';
import { traits } from './traits';

const benchmarks: Record<string, () => Section> = {
  compiled: compiledClasses,
  traits,
  memory,
  recursion,
  errors,
  raw: rawClasses,
  defining,
  compiling,
  idle: idlePlugins,
  growth,
  size,
  'repair-size': repairSize,
  collection,
  data,
  stores,
};
/** These print their own figures, which stand in the pages of the command and of the types. */
const scripts = ['check-command', 'type-check'];

const { positionals, values } = parseArgs({ allowPositionals: true, options: { write: { type: 'boolean' } } });
const known = [...Object.keys(benchmarks), ...scripts];
const unknown = positionals.filter((name) => !known.includes(name));
if (unknown.length || (values.write && positionals.length)) {
  console.error(
    unknown.length
      ? `No benchmark is called ${unknown.join(', ')}. Choose from: ${known.join(', ')}`
      : '--write needs a full run; leave the names out',
  );
  process.exit(2);
}

const sections: Section[] = [];
for (const name of positionals.length ? positionals : known) {
  if (scripts.includes(name)) {
    console.log(`\n${name}`);
    execFileSync(process.execPath, [...process.execArgv, join(__dirname, `${name}.ts`)], { stdio: 'inherit' });
    continue;
  }
  const section = benchmarks[name]();
  sections.push(section);
  console.log(`\n${section.title}\n`);
  if (section.details) console.log(`${table(section.details)}\n`);
  console.log(table(section.rows.map((row) => [row.work, row.measured, row.target, verdictOf(row)])));
}
if (values.write) publish(sections);
