import { entriesOf, NO_ITEMS } from '../query/index-keys';
import type { Edit } from '../query/read-update';
import { duplicate, refuse } from '../refuse';
import type { Doc } from '../values/documents';
import type { Key } from '../values/keys';
import { fingerprint } from '../values/order';
import { type Layout, rootOf } from './table';

/** As in MongoDB, a missing field counts as `null`, and each item of an array counts by itself. */
export class UniqueIndex {
  private readonly holders = new Map<unknown, Key>();
  private readonly steps: string[][];

  constructor(readonly paths: string[]) {
    this.steps = paths.map((path) => path.split('.'));
  }

  holderOf(values: unknown[]): Key | undefined {
    return this.holders.get(nameOf(values));
  }

  /** Throws unless the record with this key may have these values. */
  check(record: Doc, key: Key): void {
    for (const name of this.namesIn(record)) if ((this.holders.get(name) ?? key) !== key) throw duplicate(this.paths);
  }

  add(record: Doc, key: Key): void {
    for (const name of this.namesIn(record)) this.holders.set(name, key);
  }

  delete(record: Doc): void {
    for (const name of this.namesIn(record)) this.holders.delete(name);
  }

  private namesIn(record: Doc): unknown[] {
    const refuseArrays = (): never =>
      refuse('NOT_STORABLE', this.paths.join(' and '), 'an index can hold only one array');
    return entriesOf(record, this.steps, refuseArrays).map(nameOf);
  }
}

/** One string or number is its own name, unless it could be taken for a fingerprint. */
function nameOf(values: unknown[]): unknown {
  const [only] = values;
  const isSimple = typeof only === 'number' || (typeof only === 'string' && !only.startsWith('['));
  if (values.length === 1 && isSimple) return only;
  return `[${values.map((value) => (value === NO_ITEMS ? '' : fingerprint(value)))}]`;
}

/** Empty indexes for the layout's unique ones. With `edits`, only those that the edits could break. */
export function uniqueIndexes(layout: Layout, edits?: Edit[]): UniqueIndex[] {
  const edited = edits && new Set(edits.map(({ path }) => rootOf(path)));
  return layout.indexes
    .filter(({ unique, fields }) => unique && (!edited || fields.some(([path]) => edited.has(rootOf(path)))))
    .map(({ fields }) => new UniqueIndex(fields.map(([path]) => path)));
}

/** Checks every index, then writes, and only then enters the record, so that a failure changes nothing. */
export function writeIndexed(
  indexes: UniqueIndex[],
  key: Key,
  old: Doc | undefined,
  record: Doc,
  write: () => void,
): void {
  for (const index of indexes) index.check(record, key);
  write();
  for (const index of indexes) {
    if (old) index.delete(old);
    index.add(record, key);
  }
}
