import type { NodePath } from '@babel/core';

/**
 * Hands out identifiers that nothing in the file uses. Definitions side by side share theirs, and nested ones do not.
 * Babel's own generator searches from 1 each time, which is quadratic in a file of many classes.
 */
export class Names {
  private readonly given = new Map<string, string>();
  private readonly taken = new Set<string>();
  private readonly nextSuffix = new Map<string, number>();

  constructor(private readonly program: NodePath['scope']) {}

  /** The same `purpose` always gets the same name. */
  for(purpose: string, hint: string): string {
    let name = this.given.get(purpose);
    if (name) return name;
    const stem = `_${hint.replace(/^_+|[^\w$]/g, '') || 'key'}`;
    let suffix = this.nextSuffix.get(stem) ?? 1;
    do {
      name = suffix > 1 ? `${stem}${suffix}` : stem;
      suffix++;
    } while (this.isTaken(name));
    this.nextSuffix.set(stem, suffix);
    this.given.set(purpose, name);
    this.taken.add(name);
    return name;
  }

  private isTaken(name: string): boolean {
    const scope = this.program;
    return (
      this.taken.has(name) ||
      scope.hasReference(name) ||
      scope.hasGlobal(name) ||
      scope.hasUid(name) ||
      scope.hasOwnBinding(name)
    );
  }
}
