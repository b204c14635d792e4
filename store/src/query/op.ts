import { refuse } from '../refuse';
import { type Doc, isObject, isPlain } from '../values/documents';

// Each call has a symbol of its own, so that spreading two results into one filter keeps both. It is known by its
// description, which every copy of this module shares.
const BRAND = 'classwright.op';

/** A copy through JSON or structuredClone loses the symbol. This key stays, so that the copy is refused. */
export const MARK = '$op';

/** Marks operators as the program's own. Data from outside cannot hold a symbol. */
export function op(operators: unknown): Doc {
  if (!isPlain(operators) || !Object.keys(operators).length) {
    refuse('BAD_FILTER', 'op(...)', 'it takes an object with at least one operator');
  }
  return operatorsIn(operators).length ? operators : { [MARK]: true, [Symbol(BRAND)]: operators };
}

/** What was given to each `op` that made the value, or was spread into it. */
export function operatorsIn(value: unknown): Doc[] {
  if (!isObject(value)) return [];
  const brands = Object.getOwnPropertySymbols(value).filter((symbol) => symbol.description === BRAND);
  return brands.map((brand) => (value as Record<symbol, Doc>)[brand]);
}
