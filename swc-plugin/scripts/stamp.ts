import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const crate = join(__dirname, '..');
export const stampFile: string = join(crate, 'wasm-stamp.json');

function digest(paths: string[], read: (path: string) => string | Buffer): string {
  const hash = createHash('sha256');
  for (const path of paths) hash.update(`${path}\0`).update(read(join(crate, path)));
  return hash.digest('hex');
}

/** Hashes of what the Wasm is built from, and of the Wasm itself. */
export function currentStamp(): { sources: string; binaries: string } {
  const rust = readdirSync(join(crate, 'src'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.rs'),
  );
  const sources = [
    'Cargo.toml',
    'Cargo.lock',
    '../runtime/src/rejections.json',
    ...rust.map((name) => `src/${name.replaceAll('\\', '/')}`).sort(),
  ];
  return {
    // A checkout on Windows may have other line ends.
    sources: digest(sources, (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n')),
    binaries: digest(['../swc/classwright.wasm', '../swc-1.15/classwright.wasm'], (path) => readFileSync(path)),
  };
}
