// Saves instances that have no record yet.
import { checkJson } from '../back-ends/json';
import type { Found, Signal, Table } from '../back-ends/table';
import { hasCode, refuse } from '../refuse';
import type { Doc } from '../values/documents';
import { isKey, isObjectId, type Key, newKey } from '../values/keys';
import { changedNames } from './changes';
import type { Settings } from './settings';
import { type Draft, identityOf, type Tracker } from './tracker';
import { isNoKey } from './validation';

interface Insert {
  draft: Draft;
  record: Doc;
}

export class Inserter {
  /** The inserts that failed without a clear answer, and so may have been made. */
  private readonly inDoubt = new WeakMap<object, Insert>();

  constructor(
    private readonly settings: Settings,
    private readonly table: Table,
    private readonly tracker: Tracker,
  ) {}

  prepare(draft: Draft): Insert {
    const { key: name, version } = this.settings.layout;
    const key = this.keyFor(draft);
    const record: Doc = {};
    // It comes first, as in MongoDB.
    record[name] = key;
    Object.assign(record, draft.plain);
    if (key === undefined) delete record[name];
    else record[name] = key;
    if (version) record[version] = this.tracker.versionOf(draft.plain, undefined) + 1;
    if (this.table.holds === 'json') checkJson(record);
    return { draft, record };
  }

  async write(inserts: Insert[], signal: Signal): Promise<void> {
    const records = inserts.map(({ record }) => record);
    try {
      await this.table.insert(records, (position, found) => this.note(inserts[position], found), signal);
    } catch (error) {
      if (hasCode(error, 'REQUEST_FAILED') || signal?.aborted) {
        const keyed = inserts.filter(({ record }) => this.settings.layout.key in record);
        for (const insert of keyed) this.inDoubt.set(identityOf(insert.draft.instance), insert);
      }
      throw error;
    }
  }

  isInDoubt({ instance }: Draft): boolean {
    return this.inDoubt.has(identityOf(instance));
  }

  /** If the earlier insert was made after all, the draft becomes a change of its record. */
  async resolveDoubt(draft: Draft, signal: Signal): Promise<void> {
    const { key, version = key } = this.settings.layout;
    const earlier = this.inDoubt.get(identityOf(draft.instance)) as Insert;
    const { record } = earlier;
    const found = await this.table.get({ key: record[key] as Key, seen: { record } }, signal);
    if (!found) return;
    // A key that the program chose may be another record's.
    if (!isNoKey(earlier.draft.plain[key]) && changedNames(found.record, record).some((name) => name in record)) return;
    this.note(earlier, undefined);
    draft.known = this.tracker.get(draft.instance);
    draft.plain = { ...draft.plain, [key]: draft.known?.plain[key], [version]: draft.known?.plain[version] };
  }

  private keyFor({ instance, plain }: Draft): Key | undefined {
    const { layout, keyField } = this.settings;
    const given = plain[layout.key];
    if (!isNoKey(given)) {
      if (isObjectId(given)) return given.toHexString();
      return isKey(given)
        ? given
        : refuse('BAD_FILTER', 'a key', `${keyField} must be a well-formed string or a finite number`);
    }
    if (this.table.assignsKeys) return undefined;
    // The same key again, so that an earlier attempt which arrives late cannot make a second record.
    return (this.inDoubt.get(identityOf(instance))?.record[layout.key] as Key | undefined) ?? newKey();
  }

  private note({ draft, record }: Insert, found: Found | undefined): void {
    const key = (found?.record ?? record)[this.settings.layout.key] as Key | undefined;
    this.tracker.saved(draft, { key, record, tag: undefined, loaded: undefined, plain: record }, found);
  }
}
