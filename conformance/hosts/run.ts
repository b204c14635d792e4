// `npm run test:hosts [-- NAME...]`: tests the packed package in each host whose name contains one of the NAMEs.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../src/paths';
import { messageOf } from '../src/usage-error';
import { hosts } from './hosts';
import { Project, pack } from './project';

/** Resolves to whether the host passed. A project that failed is kept, to be looked into. */
async function testHost(name: string, tarball: string, scratch: string): Promise<boolean> {
  const project = new Project(join(scratch, name));
  const start = Date.now();
  try {
    await project.install(name, tarball);
    await hosts[name](project);
  } catch (error) {
    console.log(`FAIL ${name}, kept in ${project.folder}\n${messageOf(error)}\n`);
    return false;
  }
  console.log(`pass ${name} (${Math.round((Date.now() - start) / 1000)} s)`);
  rmSync(project.folder, { recursive: true });
  return true;
}

async function main(filters: string[]): Promise<number> {
  const all = Object.keys(hosts);
  const unknown = filters.find((filter) => !all.some((name) => name.includes(filter)));
  if (unknown !== undefined) {
    console.error(`No host's name contains "${unknown}". The hosts are ${all.join(', ')}.`);
    return 2;
  }
  const names = all.filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)));

  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'classwright-hosts-')));
  const tarball = await pack(packageRoot, scratch);
  let failed = 0;
  for (const name of names) if (!(await testHost(name, tarball, scratch))) failed++;
  if (failed === 0) rmSync(scratch, { recursive: true });
  console.log(`${names.length - failed} passed, ${failed} failed`);
  return failed === 0 ? 0 : 1;
}

main(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
