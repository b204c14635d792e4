// Records and queries as MongoDB has them, where the key is `_id`.
import type { Order, Query } from '../../query/arrange';
import { allowedValues } from '../../query/narrow';
import { optionsOf } from '../../query/pattern';
import { type Filter, isJoin } from '../../query/read-filter';
import { refuse } from '../../refuse';
import { type Doc, isObject, isPlain, isRegExp, mapValues, put } from '../../values/documents';
import type { Key } from '../../values/keys';
import type { Index } from '../table';
import type { ObjectIdClass } from './connection';
import { isHex, shown, widen } from './object-ids';

/** The driver leaves out a RegExp's `s` flag, and writes `s` for its `g`. */
export function withDriverPatterns<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(withDriverPatterns) as Value;
  if (isPlain(value)) return mapValues(value, withDriverPatterns) as Value;
  return isRegExp(value) ? (new RegExp(value.source, optionsOf(value).replace('s', 'g')) as Value) : value;
}

export function sortOf(order: Order, key: string): Map<string, 1 | -1> {
  return new Map(order.map(([path, direction]) => [path === key ? '_id' : path, direction]));
}

/** Leaves out what a unique index makes needless, since a sort by `_id` can keep MongoDB from using that index. */
function neededOrder({ filter, sort }: Query, indexes: Index[]): Order {
  const isFixed = (path: string): boolean => !path.includes('.') && allowedValues(filter, path)?.length === 1;
  const unique = indexes.filter((index) => index.unique).map(({ fields }) => fields.map(([path]) => path));
  if (unique.some((paths) => paths.every(isFixed))) return [];
  const leading = sort.slice(0, -1);
  const isTotal = unique.some((paths) => paths.every((path) => leading.some(([sorted]) => sorted === path)));
  return isTotal ? leading : sort;
}

/** An equality is written as people write it, since reports of slow queries show the filter. */
function simplified(tests: Doc): unknown {
  return '$eq' in tests && Object.keys(tests).length === 1 ? tests.$eq : tests;
}

function mapFields(filter: Filter, convert: (name: string, tests: Doc) => [string, unknown]): Filter {
  return Object.fromEntries(
    Object.entries(filter).map(([name, operand]) =>
      isJoin(name) || name === '$nor'
        ? [name, (operand as Filter[]).map((part) => mapFields(part, convert))]
        : convert(name, operand as Doc),
    ),
  );
}

export class Documents {
  constructor(
    private readonly key: string,
    readonly Id: ObjectIdClass,
  ) {}

  /** What `_id` may be, the likelier first: another program may have stored a hex string as a string. */
  idsOf(key: Key): unknown[] {
    return isHex(key) ? [new this.Id(key), key] : [key];
  }

  toDocument(record: Doc): Doc {
    const document: Doc = { _id: this.idsOf(record[this.key] as Key)[0] };
    for (const name of Object.keys(record)) {
      if (name === this.key) continue;
      if (name === '_id')
        refuse('NOT_STORABLE', 'the field _id', `MongoDB keeps the key there. Use the option key: '_id'`);
      put(document, name, record[name]);
    }
    return document;
  }

  toRecord = (document: Doc): Doc => {
    const record: Doc = {};
    const id = document._id;
    record[this.key] = id instanceof this.Id ? id.toHexString() : shown(id);
    for (const name of Object.keys(document)) {
      const value = document[name];
      if (name !== '_id' && name !== this.key) put(record, name, isObject(value) ? shown(value) : value);
    }
    return record;
  };

  filterOf(filter: Filter): Filter {
    const widened = withDriverPatterns(
      widen(
        mapFields(filter, (name, tests) => [name === this.key ? '_id' : name, tests]),
        this.Id,
      ),
    );
    return mapFields(widened, (name, tests) => [name, simplified(tests)]);
  }

  /** `indexes` are those that are known to exist. */
  optionsOf(query: Query, indexes: Index[]): Doc {
    const { skip, limit, fields } = query;
    const sort = neededOrder(query, indexes);
    return {
      ...(sort.length && { sort: sortOf(sort, this.key) }),
      ...(skip && { skip }),
      ...(limit && { limit }),
      ...(fields && { projection: Object.fromEntries(fields.map((name) => [name === this.key ? '_id' : name, 1])) }),
    };
  }
}
