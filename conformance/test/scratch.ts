import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'classwright-test-')));
process.once('exit', () => rmSync(root, { recursive: true, force: true }));

/** A new folder, outside the checkout, that holds these files until the tests end. */
export function scratchFolder(files: Record<string, string | Buffer>): string {
  const folder = mkdtempSync(join(root, 'a folder '));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
