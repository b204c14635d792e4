// What the back ends that hold JSON have in common.
import { applyUpdate } from '../query/apply-update';
import type { Edit } from '../query/read-update';
import { quoted, refuse } from '../refuse';
import { type Doc, own, put, someLeaf } from '../values/documents';
import { type Layout, rootOf } from './table';

export function editedFields(edits: Edit[]): string[] {
  return [...new Set(edits.map(({ path }) => rootOf(path)))];
}

/** JSON would turn them into `null` unseen. */
export function checkJson(record: Doc): void {
  const isLost = (leaf: unknown): boolean => typeof leaf === 'number' && !Number.isFinite(leaf);
  const name = Object.keys(record).find((field) => someLeaf(record[field], isLost));
  if (name !== undefined) refuse('NOT_STORABLE', quoted(name), 'JSON has no NaN or Infinity. Use null, or a converter');
}

/** Edits see real dates, and the fields that they do not touch keep their exact text. */
export function editJson(record: Doc, edits: Edit[], layout: Layout): Doc {
  const edited = applyUpdate(layout.withDates(record), edits);
  const result = { ...record };
  for (const name of editedFields(edits)) {
    const value = own(edited, name);
    checkJson({ [name]: value });
    if (value === undefined) delete result[name];
    else put(result, name, JSON.parse(JSON.stringify(value)));
  }
  return result;
}
