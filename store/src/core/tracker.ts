// Remembers, for each instance that a store has loaded or saved, what its record was.
import { type Found, type Layout, rootOf } from '../back-ends/table';
import { unwrap } from '../mapping/codec';
import { CLASS, type Mapping } from '../mapping/mapping';
import { applyUpdate } from '../query/apply-update';
import type { Edit } from '../query/read-update';
import { quoted, refuse } from '../refuse';
import { type Doc, own, put } from '../values/documents';
import type { Key } from '../values/keys';
import { isEqual, isSame } from '../values/order';
import { changedNames, editsBetween, overlaps } from './changes';

export interface Known extends Found {
  /** Nothing, if the server took the record and did not say under which key. */
  key: Key | undefined;
  /** The instance's own plain form when it agreed with the record. Unlike the record, it has the class's defaults. */
  plain: Doc;
  /** The stored names that were loaded, unless all were. */
  loaded: string[] | undefined;
}

/** An instance as it was when the turn of a write came. */
export interface Draft {
  instance: object;
  plain: Doc;
  known: Known | undefined;
}

/** `this` in a method may be a view of the instance, and Vue hands out a Proxy of whatever is put in its state. */
export function identityOf(instance: object): object {
  const raw = (instance as { __v_raw?: object }).__v_raw;
  return unwrap(raw && !Object.hasOwn(instance, '__v_raw') ? raw : instance) as object;
}

export class Tracker {
  private readonly known = new WeakMap<object, Omit<Known, 'plain'> & { plain: Doc | undefined }>();

  constructor(
    private readonly mapping: Mapping,
    private readonly layout: Layout,
  ) {}

  get(instance: object): Known | undefined {
    const known = this.known.get(identityOf(instance));
    if (known) known.plain ??= this.plainOf(known.record);
    return known as Known | undefined;
  }

  /** Most instances are never saved, so the plain form is left for later where the record alone decides it. */
  load(record: Doc, loaded?: string[], tag?: string): object {
    const key = record[this.layout.key] as Key;
    const instance = this.mapping.toInstance(record, key);
    const plain = this.mapping.hasDefaults(instance, record) ? this.mapping.toRecord(instance) : undefined;
    this.known.set(instance, { key, record, tag, loaded, plain });
    return instance;
  }

  /** The changes from one plain form to another, but for the fields that the store looks after. */
  editsOf({ record, loaded }: Pick<Known, 'record' | 'loaded'>, before: Doc, after: Doc): Edit[] {
    const { key, version } = this.layout;
    return editsBetween(before, after, record, loaded).filter(
      ({ path }) => path !== key && path !== version && path !== CLASS,
    );
  }

  /** The version of the copy that a change was made on. The program may have set it, as from a form. */
  versionOf(plain: Doc, known: Known | undefined): number {
    const name = this.layout.version as string;
    const version = (known && isSame(plain[name], known.plain[name]) ? known.record : plain)[name] ?? 0;
    return Number.isSafeInteger(version)
      ? (version as number)
      : refuse('NOT_STORABLE', quoted(name), 'a version is a whole number');
  }

  /** After a save. The instance takes its key, its version, and whatever else the server's answer changed. */
  saved(draft: Draft, known: Known, answer: Found | undefined): void {
    const { instance, plain } = draft;
    // This comes first, so that a record is never inserted again, even if the answer cannot be loaded.
    this.known.set(identityOf(instance), known);
    if (answer) {
      const fresh = this.plainOf(answer.record);
      const changed = changedNames(known.record, answer.record).filter(
        (name) => !isEqual(known.record[name], answer.record[name]),
      );
      const expected = { ...known.plain, ...Object.fromEntries(changed.map((name) => [name, own(fresh, name)])) };
      this.refresh(draft, { ...known, ...answer, plain: expected }, []);
      return;
    }
    const { key, version = key } = this.layout;
    const given = (version === key ? [key] : [key, version]).filter((name) => known.plain[name] !== plain[name]);
    if (given.length && !this.mapping.assign(instance, known.plain, given)) this.refresh(draft, known, []);
  }

  /** After a patch. The instance keeps the unsaved changes that the patch did not touch. */
  patched(draft: Draft, { record, tag }: Found, edits: Edit[]): void {
    const { plain, known } = draft;
    const changes = known ? this.editsOf(known, known.plain, plain) : [];
    const unsaved = changes.filter((edit) => !edits.some((other) => overlaps(edit, other)));
    const name = this.layout.version;
    const version = name && unsaved.length ? this.versionOf(plain, known) : undefined;
    // If those were made on a stale copy, saving them must still be refused.
    const isStale = name && version !== undefined && record[name] !== version + 1;
    const latest = isStale ? { ...record, [name]: version } : record;
    const key = record[this.layout.key] as Key;
    this.refresh(draft, { key, record: latest, tag, loaded: undefined, plain: this.plainOf(latest) }, unsaved);
  }

  private plainOf(record: Doc): Doc {
    return this.mapping.toRecord(this.mapping.toInstance(record, record[this.layout.key]));
  }

  /** Gives the instance the fields of `known.plain`, but for the `unsaved` edits and those made since the draft. */
  private refresh({ instance, plain: atStart }: Draft, known: Known, unsaved: Edit[]): void {
    const { mapping } = this;
    const current = mapping.toRecord(instance);
    const kept = [...unsaved, ...this.editsOf({ record: atStart, loaded: undefined }, atStart, current)];
    const wanted = kept.reduce((plain, edit) => withEdit(plain, edit, current), known.plain);
    const changed = changedNames(current, wanted).filter((name) => name !== CLASS);
    mapping.assign(instance, wanted, changed);
    // An instance that cannot take a value, such as a frozen one, must not write its old one back.
    const plain = mapping.toRecord(instance);
    for (const name of kept.map(({ path }) => rootOf(path))) put(plain, name, own(known.plain, name));
    this.known.set(identityOf(instance), { ...known, plain });
  }
}

/** If the record no longer has the object that the edit goes into, the instance keeps its whole field. */
function withEdit(plain: Doc, edit: Edit, current: Doc): Doc {
  try {
    return applyUpdate(plain, [edit]);
  } catch {
    const name = rootOf(edit.path);
    return { ...plain, [name]: own(current, name) };
  }
}
