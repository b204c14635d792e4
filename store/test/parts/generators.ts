// Documents, and MongoDB's own filters, sorts and updates. There are few names and values, so that they often meet.
import { op } from 'classwright/store';
import fc from 'fast-check';

const name = fc.constantFrom('a', 'b', 'c');
const scalar = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(0, 1, 2, -1, 1.5) },
  { weight: 3, arbitrary: fc.constantFrom('', 'a', 'A', 'b', 'ab', '1', 'ab'.repeat(12)) },
  { weight: 3, arbitrary: fc.constantFrom(null, null, true, false, new Date(0), new Date(1000)) },
  fc.constantFrom(
    Number.NaN,
    Infinity,
    2 ** 31,
    'é',
    '\ufffd',
    '😀',
    'a\n',
    'a\nb',
    '\r',
    Buffer.from('b'),
    Buffer.from('aa'),
  ),
);
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const objectOf = (key, item, minLength = 0) => few(fc.tuple(key, item), minLength).map(Object.fromEntries);
const nested = (depth) =>
  depth ? fc.oneof(scalar, few(nested(depth - 1)), objectOf(name, nested(depth - 1))) : scalar;
const operand = fc.oneof({ weight: 3, arbitrary: scalar }, nested(1), nested(2));

export const documents = fc
  .array(objectOf(name, nested(3)), { minLength: 12, maxLength: 12 })
  .map((list) => list.map((fields, id) => ({ id, ...fields })));

const step = fc.oneof({ weight: 3, arbitrary: name }, fc.constantFrom('0', '1'));
const path = fc.oneof(
  name,
  fc.tuple(name, fc.array(step, { maxLength: 2 })).map((steps) => steps.flat().join('.')),
);
const pattern = fc.constantFrom(/a/, /^a$/i, /^.$/, /^b/m, /a.b/s, /a$/m, /^$/m, /\s/, /[^a]/g, /\//);
const entry = (operators, item) => fc.tuple(fc.constantFrom(...operators), item);

function testsOf(depth) {
  const flat = [
    { weight: 4, arbitrary: entry(['$eq', '$ne', '$gt', '$gte', '$lt', '$lte'], operand) },
    { weight: 2, arbitrary: entry(['$in', '$nin', '$all'], few(fc.oneof({ weight: 6, arbitrary: operand }, pattern))) },
    entry(['$exists'], fc.boolean()),
    entry(['$size'], fc.constantFrom(0, 1, 2)),
    entry(['$regex'], fc.oneof(pattern, fc.constantFrom('^a', '(?i)A\\z', 'a{', '\\-|b'))),
  ];
  const inner = depth
    ? [
        entry(['$not'], fc.oneof(testsOf(depth - 1), pattern)),
        { weight: 2, arbitrary: entry(['$elemMatch'], fc.oneof(testsOf(depth - 1), filterOf(depth - 1))) },
      ]
    : [];
  return fc.array(fc.oneof(...flat, ...inner), { minLength: 1, maxLength: 2 }).map(Object.fromEntries);
}

function filterOf(depth) {
  const field = fc.tuple(
    path,
    fc.oneof({ weight: 6, arbitrary: testsOf(depth) }, { weight: 2, arbitrary: operand }, pattern),
  );
  const clause = depth
    ? fc.oneof({ weight: 5, arbitrary: field }, entry(['$and', '$or'], few(filterOf(depth - 1), 1)))
    : field;
  return fc
    .oneof({ weight: 3, arbitrary: fc.tuple(clause) }, fc.array(clause, { maxLength: 2 }))
    .map(Object.fromEntries);
}

const mistakes = fc.constantFrom(
  { a: { $in: 1 } },
  { a: { $all: 'a' } },
  { a: { $size: -1 } },
  { a: { $size: 1.5 } },
  { a: { $regex: '(' } },
  { a: { $not: 1 } },
  { a: { $elemMatch: 1 } },
  { a: { $ne: /a/ } },
  { a: { $almost: 1 } },
  { $or: [] },
  { $and: {} },
  { $not: { a: 1 } },
  { $gt: 1 },
);

export const filters = fc.oneof({ weight: 30, arbitrary: filterOf(2) }, mistakes);
export const sorts = fc
  .array(fc.tuple(path, fc.constantFrom(1, -1)), { minLength: 1, maxLength: 2 })
  .map(Object.fromEntries);

const edit = (operators, item) =>
  entry(operators, fc.array(fc.tuple(path, item), { minLength: 1, maxLength: 2 }).map(Object.fromEntries));
export const updates = fc
  .array(
    fc.oneof(
      { weight: 3, arbitrary: edit(['$set', '$min', '$max'], operand) },
      edit(['$unset'], fc.constant('')),
      edit(['$inc'], fc.constantFrom(1, -1, 0.5, 0, 2 ** 31, 'a')),
      {
        weight: 2,
        arbitrary: edit(
          ['$push', '$addToSet'],
          fc.oneof(
            operand,
            few(operand).map(($each) => ({ $each })),
          ),
        ),
      },
      { weight: 2, arbitrary: edit(['$pull'], fc.oneof(operand, testsOf(1), filterOf(1), pattern)) },
    ),
    { minLength: 1, maxLength: 2 },
  )
  .map(Object.fromEntries);

/** MongoDB's filter as a user of a store writes it: every object with an operator in `op`. */
export function withOps(value) {
  if (Array.isArray(value)) return value.map(withOps);
  if (value?.constructor !== Object) return value;
  const inner = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withOps(item)]));
  return Object.keys(value).some((key) => key.startsWith('$')) ? op(inner) : inner;
}
