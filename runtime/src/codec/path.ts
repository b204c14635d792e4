// Places in the user's data, and refusals that name them.
import type { Key } from '../engine';
import { type Refusal, type Refusals, refusal } from '../refusals/refuse';

export type Step = Key | number;

/** A place in the user's data. The root is `undefined`. */
export type Path = { parent: Path; key: Step; depth: number } | undefined;

export function descend(parent: Path, key: Step): NonNullable<Path> {
  return { parent, key, depth: parent ? parent.depth + 1 : 1 };
}

export function stepsTo(path: Path): Step[] {
  const steps: Step[] = [];
  for (let at = path; at; at = at.parent) steps.push(at.key);
  return steps.reverse();
}

/** Writes a path as code would, such as `lines[0].price` or `headers["x-id"]`. */
export function pathText(steps: Step[]): string {
  let text = '';
  for (let at = 0; at < steps.length; at++) {
    const key = steps[at];
    if (typeof key !== 'string') text += `[${String(key)}]`;
    else if (/^[a-z_$][\w$]*$/i.test(key)) text += at ? `.${key}` : key;
    else text += `["${key.replace(/["\\]/g, '\\$&')}"]`;
  }
  return text;
}

/** An error about a place in the data, which is the text's `{0}` and the error's `path`. */
export function refusalAt<Table extends Refusals>(
  table: Table,
  code: keyof Table & string,
  place: string,
  details: unknown[],
): Refusal & { path: string } {
  const shown = place.length > 200 ? `${place.slice(0, 100)} ... ${place.slice(-50)}` : place || 'the root';
  const error = refusal(table, code, [shown as unknown].concat(details)) as Refusal & { path: string };
  error.path = place;
  return error;
}
