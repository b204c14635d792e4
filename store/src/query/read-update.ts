// Checks a user's update, and writes it as a list of edits in stored names and values.
import { messageOf, quoted } from '../refuse';
import { type Doc, isPlain, isRegExp } from '../values/documents';
import { operatorsIn } from './op';
import { readCondition, readItemCondition } from './read-filter';
import { enter, readValue, reject, type Scope } from './scope';

const OPERATORS = ['$set', '$unset', '$inc', '$min', '$max', '$push', '$pull', '$addToSet'] as const;

export interface Edit {
  operator: (typeof OPERATORS)[number];
  path: string;
  /** For `$push` and `$addToSet` the items to add, and for `$pull` a value or a condition on an item. */
  operand: unknown;
}

/** `op` is not needed around an update or `$each`, but does no harm. */
function unwrapped(value: unknown): unknown {
  const groups = operatorsIn(value);
  return groups.length === 1 && Object.keys(value as Doc).length === 1 ? groups[0] : value;
}

function readItems(scope: Scope, given: unknown): unknown[] {
  const operand = unwrapped(given);
  if (!isPlain(operand) || !('$each' in operand)) return [readValue(scope, given, 'encodeItem')];
  if (!Array.isArray(operand.$each) || Object.keys(operand).length > 1) {
    reject(scope, '$each takes an array, and has nothing beside it');
  }
  return Array.from(operand.$each, (item) => readValue(scope, item, 'encodeItem'));
}

function readPulled(scope: Scope, operand: unknown): unknown {
  if (isRegExp(operand)) return readCondition(scope, operand);
  if (isPlain(operand)) {
    const condition = readItemCondition(scope, operand);
    return Object.keys(condition)[0] === '$not'
      ? reject(scope, 'the condition of $pull cannot start with $not')
      : condition;
  }
  const value = readValue(scope, operand, 'encodeItem');
  // An instance stands for itself, and MongoDB would take its fields for a filter.
  return isPlain(value) ? { $eq: value } : value;
}

function readOperand(scope: Scope, operator: Edit['operator'], operand: unknown): unknown {
  switch (operator) {
    case '$unset':
      return operand === undefined ? reject(scope, 'a value is undefined. Leave it out, or use true') : '';
    case '$inc':
      return typeof operand === 'number' ? operand : reject(scope, '$inc takes a number');
    case '$push':
    case '$addToSet':
      return readItems(scope, operand);
    case '$pull':
      return readPulled(scope, operand);
    default:
      return readValue(scope, operand);
  }
}

/** A value of the wrong type for a declared field would make the whole record unreadable. */
function loadable(scope: Scope, edit: Edit): Edit {
  try {
    if (edit.operator !== '$unset' && edit.operator !== '$pull') scope.place.check(edit.operand);
  } catch (error) {
    reject(scope, `the value does not suit the field (${messageOf(error)})`);
  }
  return edit;
}

function refuseOverlaps(scope: Scope, edits: Edit[]): void {
  const paths = edits.map(({ path }) => `${path}.`).sort();
  const at = paths.findIndex((path, index) => paths[index + 1]?.startsWith(path));
  if (at >= 0) reject({ ...scope, label: paths[at].slice(0, -1) }, 'one update changes it twice');
}

export function readUpdate(root: Scope, given: unknown): Edit[] {
  const update = unwrapped(given);
  if (!isPlain(update) || !Object.keys(update).length)
    reject(root, 'an update must be an object such as { $set: {...} }');
  const edits = Object.entries(update).flatMap(([name, fields]) => {
    const operator = OPERATORS.find((known) => known === name);
    if (!operator) return reject(root, `${quoted(name)} is not an update operator. Use one of ${OPERATORS.join(' ')}`);
    if (!isPlain(fields)) reject(root, `${operator} takes a plain object of values by path`);
    return Object.entries(fields).map(([dotted, operand]) => {
      const { scope, path } = enter(root, dotted);
      return loadable(scope, { operator, path, operand: readOperand(scope, operator, operand) });
    });
  });
  refuseOverlaps(root, edits);
  return edits;
}

/** The edits as MongoDB's update document. */
export function updateDocument(edits: Edit[]): Record<string, Doc> {
  const update: Record<string, Doc> = {};
  for (const { operator, path, operand } of edits) {
    const items = operator === '$push' || operator === '$addToSet' ? (operand as unknown[]) : undefined;
    update[operator] ??= {};
    update[operator][path] = !items ? operand : items.length === 1 ? items[0] : { $each: items };
  }
  return update;
}
