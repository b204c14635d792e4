import type { Key } from '../engine';

/** A place in the user's data. The root is `undefined`. */
export type Path = { parent: Path; key: Key | number; depth: number } | undefined;

export function descend(parent: Path, key: Key | number): Path {
  return { parent, key, depth: parent ? parent.depth + 1 : 1 };
}

/** Writes a path as code would, such as `lines[0].price` or `headers["x-id"]`. */
export function pathText(path: Path): string {
  let text = '';
  for (let at = path; at; at = at.parent) {
    const key = at.key;
    if (typeof key !== 'string') text = `[${String(key)}]${text}`;
    else if (/^[a-z_$][\w$]*$/i.test(key)) text = `${at.parent ? '.' : ''}${key}${text}`;
    else text = `["${key.replace(/["\\]/g, '\\$&')}"]${text}`;
  }
  return text;
}
