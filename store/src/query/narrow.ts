// What a filter demands of one path whatever else it allows, so that a back end need not look at every record.
import { isDate, isObject, own } from '../values/documents';
import type { Filter, Tests } from './read-filter';

function testsAt(filter: Filter, path: string): Tests {
  const joined = ((filter.$and ?? []) as Filter[]).map((part) => testsAt(part, path));
  return Object.assign({}, ...joined, own(filter, path));
}

/** `null`, arrays and patterns match more than what equals them. */
function isScalar(value: unknown): boolean {
  return isDate(value) || (value !== null && value !== undefined && !isObject(value));
}

/** The values of which a matching record must have one at the path. Nothing, if the filter does not list them. */
export function allowedValues(filter: Filter, path: string): unknown[] | undefined {
  const { $eq, $in } = testsAt(filter, path);
  if (isScalar($eq)) return [$eq];
  return Array.isArray($in) && $in.every(isScalar) ? [...new Set($in)] : undefined;
}
