import type { ClassObservation, Instance } from '../observe/observation';
import type { Facts } from './facts';

/** All that the repair may change, and only toward what a native error does. */
export type Repair = 'instanceof' | 'name' | 'header' | 'frames' | 'real error' | 'message' | 'cause' | 'bare field';

export interface Difference {
  aspect: string;
  before: unknown;
  after: unknown;
}

export class Verdict {
  readonly harms: Difference[] = [];
  readonly repairs = new Set<Repair>();

  harm(aspect: string, before: unknown, after: unknown): void {
    this.harms.push({ aspect, before, after });
  }

  mustStay(aspect: string, before: unknown, after: unknown): void {
    if (JSON.stringify(before) !== JSON.stringify(after)) this.harm(aspect, before, after);
  }
}

/** The same thing in three builds: as written, compiled without the plugin, and compiled with it. */
export interface Builds<Observed> {
  native: Observed;
  off: Observed;
  on: Observed;
}

/** One construction of one class. */
export interface Case {
  before: Instance;
  after: Instance;
  /** What the source does uncompiled, unless it throws. */
  native?: Instance;
  types: Builds<ClassObservation>;
  facts: Facts;
}

/** What the source calls the class, or one of its ancestors, or all of them: by its name, and by what holds it. */
export function sourceNames({ native }: Builds<ClassObservation>, distance?: number): string[] {
  const lists = [[native.name, ...native.lineage.slice(1)], native.holders];
  return lists.flatMap((names) => (distance === undefined ? names : [names[distance]])).filter(Boolean);
}

/** The text of an observed string, or undefined for any other value. */
export function textOf(rendered: string): string | undefined {
  return rendered.startsWith('"') ? JSON.parse(rendered) : undefined;
}
