// An ObjectId shows as its hex string, wherever it stands. These functions keep that from changing what is stored.
import type { Binary } from 'mongodb';
import { allOf, type Filter, isJoin, isTests, type Tests } from '../../query/read-filter';
import type { Edit } from '../../query/read-update';
import { bsonTypeOf, type Doc, isObject, isPlain, isPosition, mapValues, put, someLeaf } from '../../values/documents';
import { isObjectId } from '../../values/keys';
import type { ObjectIdClass } from './connection';

/** Only lower case, which is what an ObjectId gives back. */
export function isHex(value: unknown): value is string {
  return typeof value === 'string' && value.length === 24 && /^[\da-f]+$/.test(value);
}

export function holdsHex(value: unknown): boolean {
  return someLeaf(value, isHex);
}

/** A value as instances see it. Arrays and objects are changed in place, since the driver made them for this read. */
export function shown(value: unknown): unknown {
  if (value instanceof Date) return value;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) if (isObject(value[at])) value[at] = shown(value[at]);
  } else if (isPlain(value)) {
    for (const name of Object.keys(value)) if (isObject(value[name])) put(value, name, shown(value[name]));
  } else if (isObjectId(value)) return value.toHexString();
  else if (bsonTypeOf(value) === 'Binary' && (value as Binary).sub_type === 0) return (value as Binary).buffer;
  return value;
}

function withIds(value: unknown, Id: ObjectIdClass): unknown {
  if (Array.isArray(value)) return value.map((item) => withIds(item, Id));
  if (isPlain(value)) return mapValues(value, (inner) => withIds(inner, Id));
  return isHex(value) ? new Id(value) : value;
}

function bothForms(values: unknown[], Id: ObjectIdClass): unknown[] {
  return values.flatMap((value) => (holdsHex(value) ? [withIds(value, Id), value] : [value]));
}

/** Tests of one value. A range cannot be widened here, since only filters can be joined by `$or`. */
function widenTests(tests: Tests, Id: ObjectIdClass): Tests {
  const { $eq, $ne, $in, $nin, $not, ...result } = tests as Doc & { $in?: unknown[]; $nin?: unknown[] };
  if (holdsHex($eq) && !$in) result.$in = bothForms([$eq], Id);
  else if ($eq !== undefined) result.$eq = $eq;
  if ($in) result.$in = bothForms($in, Id);
  if ($nin || $ne !== undefined) result.$nin = bothForms([...($nin ?? []), ...($ne === undefined ? [] : [$ne])], Id);
  if ($not) result.$not = widenTests($not as Tests, Id);
  if (result.$elemMatch) result.$elemMatch = widenItemCondition(result.$elemMatch as Doc, Id);
  return result;
}

function widenItemCondition(condition: Doc, Id: ObjectIdClass): Doc {
  return isTests(condition) ? widenTests(condition, Id) : widen(condition, Id);
}

function widenTest(path: string, operator: string, operand: unknown, Id: ObjectIdClass): Filter[] {
  if (operator === '$not') return [{ $nor: [widen({ [path]: operand }, Id)] }];
  if (/^\$[gl]te?$/.test(operator) && isHex(operand))
    return [{ $or: bothForms([operand], Id).map((bound) => ({ [path]: { [operator]: bound } })) }];
  if (operator !== '$all') return [{ [path]: widenTests({ [operator]: operand }, Id) }];
  return (operand as unknown[]).map((item) => ({
    [path]: widenTests(isPlain(item) && isTests(item) ? item : { $in: [item] }, Id),
  }));
}

/** The filter in which a hex string also matches its ObjectId. */
export function widen(filter: Filter, Id: ObjectIdClass): Filter {
  return allOf(
    Object.entries(filter).flatMap(([name, operand]): Filter[] => {
      if (isJoin(name)) return [{ [name]: (operand as Filter[]).map((part) => widen(part, Id)) }];
      const tests = Object.entries(operand as Tests);
      const isNarrow = ([operator, value]: [string, unknown]): boolean => operator !== '$regex' && holdsHex(value);
      const others = tests.filter((test) => !isNarrow(test));
      const widened = tests.filter(isNarrow).flatMap(([operator, value]) => widenTest(name, operator, value, Id));
      return others.length ? [{ [name]: Object.fromEntries(others) }, ...widened] : widened;
    }),
  );
}

/** Calls `visit` with each value at the ends of `value`, and its path without the positions in arrays. */
function mapLeaves(value: unknown, path: string, visit: (leaf: unknown, path: string) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, path, visit));
  if (!isPlain(value)) return visit(value, path);
  return mapValues(value, (inner, name) => mapLeaves(inner, isPosition(name) ? path : `${path}.${name}`, visit));
}

/** The edits with an ObjectId for each hex string that goes where the stored document has ObjectIds. */
export function restoreIds(edits: Edit[], stored: Doc, Id: ObjectIdClass): Edit[] {
  const places = new Set<string>();
  const strings = new Set<string>();
  mapLeaves(stored, '', (leaf, path) =>
    isObjectId(leaf) ? places.add(path) : isHex(leaf) && strings.add(path + leaf),
  );
  return edits.map((edit) => {
    if (edit.operator === '$pull') {
      const condition = isPlain(edit.operand) ? edit.operand : isHex(edit.operand) && { $eq: edit.operand };
      return condition ? { ...edit, operand: widenItemCondition(condition, Id) } : edit;
    }
    const start = edit.path.split('.').reduce((path, step) => (isPosition(step) ? path : `${path}.${step}`), '');
    const restore = (leaf: unknown, path: string): unknown =>
      isHex(leaf) && places.has(path) && !strings.has(path + leaf) ? new Id(leaf) : leaf;
    return { ...edit, operand: mapLeaves(edit.operand, start, restore) };
  });
}
