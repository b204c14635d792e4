import { type Bag, each, keysOf } from '../engine';
import type { Entry } from '../kernel/entry';

/** The version of the language, which ease.js code may test. The package's own version is in its package.json. */
export function languageVersion(): unknown {
  const parts = [0, 2, 9, ''] as unknown as Bag;
  parts.major = 0;
  parts.minor = 2;
  parts.rev = 9;
  parts.suffix = '';
  parts.toString = () => '0.2.9';
  return parts;
}

/** The module itself, which can be called with a base, and holds the entry points. */
export function callableModule(members: Bag & { Class: Entry }): unknown {
  const classwright = (base: unknown): unknown => members.Class.extend(base, undefined);
  each(keysOf(members), (name) => {
    (classwright as unknown as Bag)[name] = members[name];
  });
  return classwright;
}
