// Applies edits to a record as MongoDB does. test/differential.test.ts holds it to that.
import { quoted, refuse } from '../refuse';
import { copy, type Doc, isPlain, own, put } from '../values/documents';
import { compare, compareStrings, isEqual } from '../values/order';
import { matcher, type Predicate } from './match';
import { isTests } from './read-filter';
import type { Edit } from './read-update';

/** MongoDB fills an array with at most this many nulls to reach a position. */
const MAX_PADDING = 1_500_000;

function reject({ path }: Edit, reason: string): never {
  return refuse('BAD_UPDATE', quoted(path), reason);
}

function rejectStep(edit: Edit, step: string): never {
  return reject(edit, `what is stored on the way cannot have a field ${quoted(step)}`);
}

function isNumeric(step: string): boolean {
  return /^\d+$/.test(step);
}

function read(holder: unknown, step: string): unknown {
  if (Array.isArray(holder)) return isNumeric(step) ? holder[Number(step)] : undefined;
  return isPlain(holder) ? own(holder, step) : undefined;
}

function write(edit: Edit, holder: unknown, step: string, value: unknown): void {
  if (isPlain(holder)) put(holder, step, value);
  else if (Array.isArray(holder) && isNumeric(step)) {
    if (Number(step) - holder.length > MAX_PADDING) reject(edit, 'the position is too far past the end of the array');
    while (holder.length < Number(step)) holder.push(null);
    holder[Number(step)] = value;
  } else rejectStep(edit, step);
}

function pulledBy(operand: unknown): Predicate {
  if (!isPlain(operand)) return (item) => isEqual(item, operand);
  const matches = matcher(isTests(operand) ? { item: operand } : operand);
  return isTests(operand) ? (item) => matches({ item }) : (item) => isPlain(item) && matches(item);
}

function itemsOf(edit: Edit, current: unknown = []): unknown[] {
  return Array.isArray(current)
    ? current
    : reject(edit, `${edit.operator} needs an array, and something else is stored`);
}

function nextValue(edit: Edit, current: unknown): unknown {
  const operand = copy(edit.operand);
  switch (edit.operator) {
    case '$inc':
      if (current === undefined) return operand;
      if (typeof current !== 'number') reject(edit, '$inc needs a number, and something else is stored');
      return current + (operand as number);
    case '$min':
      return current === undefined || compare(operand, current) < 0 ? operand : current;
    case '$max':
      return current === undefined || compare(operand, current) > 0 ? operand : current;
    case '$push':
      return [...itemsOf(edit, current), ...(operand as unknown[])];
    case '$addToSet': {
      const items = itemsOf(edit, current);
      for (const item of operand as unknown[]) if (!items.some((held) => isEqual(held, item))) items.push(item);
      return items;
    }
    case '$pull': {
      const isPulled = pulledBy(operand);
      return itemsOf(edit, current).filter((item) => !isPulled(item));
    }
    default:
      return operand;
  }
}

/** `$pull` passes over a field that is missing, but not one that could never be there. */
function checkWay(edit: Edit, holder: unknown, [step, ...rest]: string[]): void {
  if (holder === undefined) return;
  if (!isPlain(holder) && !(Array.isArray(holder) && isNumeric(step))) rejectStep(edit, step);
  checkWay(edit, read(holder, step), rest);
}

function applyEdit(record: Doc, edit: Edit, steps: string[]): void {
  const onlyRemoves = edit.operator === '$unset' || edit.operator === '$pull';
  if (onlyRemoves && steps.reduce(read, record) === undefined) {
    if (edit.operator === '$pull') checkWay(edit, record, steps);
    return;
  }
  let holder: unknown = record;
  for (const step of steps.slice(0, -1)) {
    if (read(holder, step) === undefined) write(edit, holder, step, {});
    holder = read(holder, step);
  }
  const last = steps[steps.length - 1];
  if (edit.operator !== '$unset') write(edit, holder, last, nextValue(edit, read(holder, last)));
  else if (Array.isArray(holder)) holder[Number(last)] = null;
  else delete (holder as Doc)[last];
}

/** New fields are added in this order, on which the equality of objects depends. */
function comparePaths(left: string[], right: string[]): number {
  const at = left.findIndex((step, index) => step !== right[index]);
  const [one, other] = [left[at] ?? '', right[at] ?? ''];
  return (isNumeric(one) && isNumeric(other) && Number(one) - Number(other)) || compareStrings(one, other);
}

/** Gives a new record, which shares the untouched fields, so a refused edit leaves nothing half done. */
export function applyUpdate(record: Doc, edits: Edit[]): Doc {
  const result = { ...record };
  const ordered = edits
    .map((edit) => ({ edit, steps: edit.path.split('.') }))
    .sort((left, right) => comparePaths(left.steps, right.steps));
  for (const name of new Set(ordered.map(({ steps }) => steps[0]))) {
    if (Object.hasOwn(result, name)) put(result, name, copy(result[name]));
  }
  for (const { edit, steps } of ordered) applyEdit(result, edit, steps);
  return result;
}
