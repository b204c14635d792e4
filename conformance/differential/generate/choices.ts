import type { Tape } from './blueprint';

/** Reads decisions from a tape. Past its end every decision is the plainest one, which also ends recursion. */
export class Choices {
  private position = 0;

  constructor(private readonly tape: Tape) {}

  below(limit: number): number {
    return (this.tape[this.position++] ?? 0) % limit;
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === odds - 1;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }
}

/** What holds for a whole program. */
export interface Dialect {
  /** False when the program must also run on ease.js, so may not touch anything that docs/easejs.md lists. */
  beyondEasejs: boolean;
  /** True when ease.js will run traits, whose methods throw on a foreign receiver and during construction. */
  hasEasejsTraits: boolean;
  isStrict: boolean;
  /** Forms whose names contain one of these are not used. */
  without: readonly string[];
  /** Collects the names of the forms that the program uses. */
  used: Set<string>;
}

export interface Context {
  choices: Choices;
  dialect: Dialect;
}

/** Named ways to write one kind of thing, plainest first. A form gives nothing where it does not apply. */
export type Forms<C extends Context, Result = string> = Record<string, (context: C) => Result | false | undefined>;

/** The name of every form of every table, so that a run can show which ones it never reached. */
export const formNames = new Set<string>();

export const isBarred = (dialect: Dialect, form: string): boolean =>
  dialect.without.some((word) => form.includes(word));

/** Makes a function that writes one of `forms`. The first form must always apply, and counts `firstWeight` times. */
export function oneOf<C extends Context, Result = string>(
  kind: string,
  firstWeight: number,
  forms: Forms<C, Result>,
): (context: C) => Result {
  const entries = Object.entries(forms).map(([name, write]) => ({ name: `${kind}: ${name}`, write }));
  for (const { name } of entries) formNames.add(name);

  return (context) => {
    const drawn = entries[Math.max(0, context.choices.below(entries.length + firstWeight - 1) - firstWeight + 1)];

    for (const { name, write } of isBarred(context.dialect, drawn.name) ? [entries[0]] : [drawn, entries[0]]) {
      const result = write(context);
      if (!result) continue;
      context.dialect.used.add(name);
      return result;
    }
    throw new Error(`The first form of "${kind}" must always apply`);
  };
}
