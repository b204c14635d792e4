import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

const crate = join(__dirname, '..');
export const stampFile: string = join(crate, 'wasm-stamp.json');

function digest(paths: string[], read: (path: string) => string | Buffer): string {
  const hash = createHash('sha256');
  for (const path of paths) hash.update(`${path}\0`).update(read(join(crate, path)));
  return hash.digest('hex');
}

/** The files whose text a Rust file takes in. */
function includedBy(file: string): string[] {
  const includes = readFileSync(join(crate, file), 'utf8').matchAll(/include_str!\("([^"]+)"\)/g);
  return [...includes].map(([, path]) => posix.join(posix.dirname(file), path));
}

/** Hashes of what the Wasm is built from, and of the Wasm itself. */
export function currentStamp(): { sources: string; binaries: string } {
  const rust = readdirSync(join(crate, 'src'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.rs'),
  );
  const files = rust.map((name) => `src/${name.replaceAll('\\', '/')}`);
  const sources = ['Cargo.toml', 'Cargo.lock', ...[...files, ...files.flatMap(includedBy)].sort()];
  return {
    // A checkout on Windows may have other line ends.
    sources: digest(sources, (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n')),
    binaries: digest(['../swc/classwright.wasm', '../swc-1.15/classwright.wasm'], (path) => readFileSync(path)),
  };
}
