import type { Choices } from '../../generate/choices';

/** What is known while one class of a program is written. */
export interface Level {
  name: string;
  /** An expression for its parent. */
  parent: string;
  choices: Choices;
  /** Forms whose names contain one of these are not used. */
  without: readonly string[];
  /** Collects the names of the forms that the program uses. */
  used: Set<string>;
}

/** The name of every form, so that a test can show that each is reached. */
export const errorFormNames = new Set<string>();

/** Makes a function that writes one of `forms`. The first is the plainest, and counts `firstWeight` times. */
export function oneOf<Result = string>(
  kind: string,
  firstWeight: number,
  forms: Record<string, (level: Level) => Result>,
): (level: Level) => Result {
  const entries = Object.entries(forms).map(([name, write]) => ({ name: `${kind}: ${name}`, write }));
  for (const { name } of entries) errorFormNames.add(name);
  return (level) => {
    const drawn = entries[Math.max(0, level.choices.below(entries.length + firstWeight - 1) - firstWeight + 1)];
    const { name, write } = level.without.some((word) => drawn.name.includes(word)) ? entries[0] : drawn;
    level.used.add(name);
    return write(level);
  };
}
