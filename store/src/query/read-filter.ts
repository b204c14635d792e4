// Checks a user's filter, and writes it as MongoDB's own: in stored names and values, with every operator spelt out.
import { quoted } from '../refuse';
import { type Doc, isPlain, isRegExp } from '../values/documents';
import { MARK, op, operatorsIn } from './op';
import { compilePattern, optionsOf, sourceOf } from './pattern';
import { deeper, enter, readValue, reject, type Scope } from './scope';

/** `Tests` by path, and lists of filters under `$and` and `$or`. */
export type Filter = Doc;

/** Operands by operator. A regular expression is text under `$regex`, and a RegExp in a list. */
export type Tests = Doc;

const OPERATORS = '$eq $ne $gt $gte $lt $lte $in $nin $exists $regex $all $size $elemMatch $not';

export function isJoin(name: string): boolean {
  return name === '$and' || name === '$or';
}

/** Whether a condition on an array's items tests the items themselves, and not their fields. */
export function isTests(condition: Doc): boolean {
  return Object.keys(condition).some((name) => name.startsWith('$') && !isJoin(name));
}

/** One filter that asks for all that these ask for. */
export function allOf(filters: Filter[]): Filter {
  const names = filters.flatMap(Object.keys);
  return new Set(names).size === names.length ? Object.assign({}, ...filters) : { $and: filters };
}

function readPattern(scope: Scope, pattern: unknown, options: unknown = ''): { $regex: string; $options: string } {
  if (typeof options !== 'string' || /[^imsxu]/.test(options))
    reject(scope, '$options takes the letters i, m, s and x');
  if (typeof pattern !== 'string' && !isRegExp(pattern)) reject(scope, '$regex takes a string or a RegExp');
  const [$regex, flags] = typeof pattern === 'string' ? [pattern, ''] : [sourceOf(pattern), optionsOf(pattern)];
  if (flags && options) reject(scope, 'give flags in the RegExp or in $options, and not in both');
  if ($regex.includes('\0')) reject(scope, 'a pattern cannot hold a null character. Write \\x00');
  try {
    compilePattern($regex, flags || options);
  } catch {
    reject(scope, `${quoted($regex)} is not a regular expression`);
  }
  return { $regex, $options: flags || options };
}

/** A value that is compared with the field, or with each item if the field is an array. */
function readOperand(scope: Scope, value: unknown): unknown {
  return readValue(scope, value, Array.isArray(value) ? 'encode' : 'encodeItem');
}

function readList(scope: Scope, operator: string, list: unknown): unknown[] {
  if (!Array.isArray(list)) reject(scope, `${operator} takes an array`);
  if (operator === '$all' && list.length && list.every((item) => operatorsIn(item)[0]?.$elemMatch)) {
    return list.map((item) => {
      const tests = readCondition(scope, item);
      return Object.keys(tests).length === 1 ? tests : reject(scope, 'in $all, $elemMatch must stand alone');
    });
  }
  return Array.from(list, (item) => {
    if (!isRegExp(item)) return readOperand(scope, item);
    const { $regex, $options } = readPattern(scope, item);
    return new RegExp($regex, $options);
  });
}

/** An operand that is a condition by its place, as that of `$not` is, needs no `op` of its own. */
function asCondition(operand: Doc): Doc {
  return Object.keys(operand).some((name) => name.startsWith('$')) ? op(operand) : operand;
}

/** What `$elemMatch` and `$pull` ask of an item: tests of it, or a filter of its fields. */
export function readItemCondition(scope: Scope, condition: Doc): Doc {
  return operatorsIn(condition).some(isTests) ? readCondition(scope, condition) : readFilter(scope, condition);
}

function isSize(value: unknown): boolean {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < 2 ** 31;
}

function readOperator(scope: Scope, operator: string, operand: unknown): unknown {
  switch (operator) {
    case '$eq':
    case '$ne':
    case '$gt':
    case '$gte':
    case '$lt':
    case '$lte':
      return readOperand(scope, operand);
    case '$in':
    case '$nin':
    case '$all':
      return readList(scope, operator, operand);
    case '$exists':
      if (typeof operand !== 'boolean' && operand !== 0 && operand !== 1) reject(scope, '$exists takes true or false');
      return Boolean(operand);
    case '$size':
      return isSize(operand) ? operand : reject(scope, '$size takes a whole number from 0');
    case '$elemMatch':
      if (!isPlain(operand)) reject(scope, '$elemMatch takes a filter or operators');
      return readItemCondition(deeper(scope), asCondition(operand));
    case '$not': {
      const condition = isPlain(operand) ? asCondition(operand) : operand;
      if (!isRegExp(condition) && !operatorsIn(condition).length) reject(scope, '$not takes operators or a RegExp');
      return readCondition(deeper(scope), condition);
    }
    default:
      return reject(scope, `${quoted(operator)} is not an operator for a field. Use one of ${OPERATORS}`);
  }
}

/** Reads what stands after a path: a value, a RegExp or operators. */
export function readCondition(scope: Scope, condition: unknown): Tests {
  if (isRegExp(condition)) return readPattern(scope, condition);
  const groups = operatorsIn(condition);
  if (!groups.length) return { $eq: readOperand(scope, condition) };
  if (Object.keys(condition as Doc).some((name) => name !== MARK))
    reject(scope, 'op(...) cannot be mixed with a value');
  const tests: Tests = {};
  for (const group of groups) {
    for (const [operator, operand] of Object.entries(group)) {
      if (operand === undefined) reject(scope, `${quoted(operator)} is undefined. Leave it out`);
      if (operator === '$options' && '$regex' in group) continue;
      if (Object.hasOwn(tests, operator)) reject(scope, `${operator} is given twice. Use $and`);
      if (operator === '$regex') Object.assign(tests, readPattern(scope, operand, group.$options));
      else tests[operator] = readOperator(scope, operator, operand);
    }
  }
  return tests;
}

function readField(outer: Scope, name: string, condition: unknown): Filter {
  if (name.startsWith('$'))
    reject(outer, `${quoted(name)} is no field. Only op({ $and }) and op({ $or }) join filters`);
  const { scope, path } = enter(outer, name);
  return { [path]: readCondition(scope, condition) };
}

function readJoin(scope: Scope, join: string, filters: unknown): Filter {
  if (!Array.isArray(filters) || !filters.length) reject(scope, `${join} takes an array of at least one filter`);
  return { [join]: Array.from(filters, (filter) => readFilter(deeper(scope), filter)) };
}

export function readFilter(scope: Scope, filter: unknown): Filter {
  if (!isPlain(filter)) reject(scope, 'a filter must be a plain object. To mean every record, write {}');
  const groups = operatorsIn(filter);
  // Another library's operators, such as Sequelize's, would otherwise be passed over.
  if (Object.getOwnPropertySymbols(filter).length > groups.length) reject(scope, 'a symbol is no field');
  const fields = Object.keys(filter).filter((name) => name !== MARK || !groups.length);
  return allOf([
    ...fields.map((name) => readField(scope, name, filter[name])),
    ...groups
      .flatMap(Object.entries)
      .map(([name, operand]) => (isJoin(name) ? readJoin : readField)(scope, name, operand)),
  ]);
}
