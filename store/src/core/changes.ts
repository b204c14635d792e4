// What has changed in an instance since it was loaded or saved.
import type { Edit } from '../query/read-update';
import { isStep } from '../query/scope';
import { quoted, refuse } from '../refuse';
import { type Doc, isPlain, own } from '../values/documents';
import { isSame } from '../values/order';

/** Stands for a stored field that was not loaded, which may hold anything. */
const UNSEEN = Symbol('unseen');

export function changedNames(before: Doc, after: Doc): string[] {
  const names = Object.keys(after).filter((name) => !isSame(own(before, name), after[name]));
  for (const name of Object.keys(before))
    if (before[name] !== undefined && !Object.hasOwn(after, name)) names.push(name);
  return names;
}

/**
 * Goes into objects, so that writers of different fields of one both win. An array is written whole, and so is an
 * object that is only a default, since the record would otherwise get just a part of it.
 */
function editsAt(path: string, before: unknown, after: unknown, stored: unknown): Edit[] {
  if (after === undefined) return [{ operator: '$unset', path, operand: '' }];
  if (isPlain(before) && isPlain(after) && (stored === UNSEEN || isPlain(stored))) {
    const names = changedNames(before, after);
    const storedAt = (name: string): unknown => (stored === UNSEEN ? UNSEEN : own(stored, name));
    if (names.every(isStep))
      return names.flatMap((name) => editsAt(`${path}.${name}`, own(before, name), own(after, name), storedAt(name)));
  }
  return [{ operator: '$set', path, operand: after }];
}

/** `stored` is the record as far as it is known, and `loaded` names the fields that were asked for, unless all were. */
export function editsBetween(before: Doc, after: Doc, stored: Doc, loaded: string[] | undefined): Edit[] {
  return changedNames(before, after).flatMap((name) => {
    if (!isStep(name))
      refuse('NOT_STORABLE', `a change of ${quoted(name)}`, "a field's name cannot have a dot, or start with $");
    const isUnseen = loaded && !loaded.includes(name);
    return editsAt(name, own(before, name), own(after, name), isUnseen ? UNSEEN : own(stored, name));
  });
}

export function overlaps(one: Edit, other: Edit): boolean {
  const [left, right] = [`${one.path}.`, `${other.path}.`];
  return left.startsWith(right) || right.startsWith(left);
}
