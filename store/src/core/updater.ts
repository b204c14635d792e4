// Saves what has changed in instances that have a record.
import { checkJson } from '../back-ends/json';
import { type Change, type Found, isStale, type Signal, type Table } from '../back-ends/table';
import { applyUpdate } from '../query/apply-update';
import { hasCode, quoted, recordFailure, refuse } from '../refuse';
import type { Doc } from '../values/documents';
import { isSame } from '../values/order';
import type { Settings } from './settings';
import type { Draft, Known, Tracker } from './tracker';

interface Update extends Change {
  draft: Draft;
  seen: Known;
}

const KEYS_IN_A_QUERY = 10_000;

export class Updater {
  constructor(
    private readonly settings: Settings,
    private readonly table: Table,
    private readonly tracker: Tracker,
  ) {}

  prepare(draft: Draft, seen: Known): Update {
    const { layout } = this.settings;
    const { key } = seen;
    if (key === undefined)
      refuse('BAD_FILTER', 'a key', 'the server gave none when this instance was saved. Find it again');
    if (![seen.plain[layout.key], key].some((known) => isSame(draft.plain[layout.key], known))) {
      refuse('BAD_UPDATE', `the record ${quoted(key)}`, 'its key cannot change. Save a new instance instead');
    }
    const edits = this.tracker.editsOf(seen, seen.plain, draft.plain);
    if (this.table.holds === 'json') checkJson(Object.fromEntries(edits.map(({ path, operand }) => [path, operand])));
    if (!layout.version) return { draft, key, seen, edits };
    const version = this.tracker.versionOf(draft.plain, seen);
    if (edits.length) edits.push({ operator: '$set', path: layout.version, operand: version + 1 });
    return { draft, key, seen, edits, version };
  }

  async write(updates: Update[], signal: Signal): Promise<void> {
    const changes = updates.filter(({ edits }) => edits.length);
    if (changes.length < updates.length)
      await this.checkUnchanged(
        updates.filter(({ edits }) => !edits.length),
        signal,
      );
    try {
      if (changes.length) await this.table.update(changes, (at, found) => this.note(changes[at], found), signal);
    } catch (cause) {
      if (!hasCode(cause, 'BAD_UPDATE')) throw cause;
      // A save only sets and unsets, so another writer has replaced an object that it goes into.
      const unsaved = changes.find(({ draft, seen }) => this.tracker.get(draft.instance) === seen);
      throw recordFailure('CONFLICT', unsaved?.key, { cause });
    }
  }

  /** With nothing to write, a record must still be there, and its copy not stale. */
  private async checkUnchanged(updates: Update[], signal: Signal): Promise<void> {
    const { layout } = this.settings;
    // A server's list may well leave records out, or be far longer than the batch.
    const current = updates.length > 1 && !this.table.assignsKeys ? await this.versionsOf(updates, signal) : undefined;
    for (const update of updates) {
      const listed = current?.get(update.key);
      if (listed && !isStale(listed, update, layout)) continue;
      const found = await this.table.get(update, signal);
      if (!found) throw recordFailure('NOT_FOUND', update.key);
      if (isStale(found.record, update, layout)) throw recordFailure('CONFLICT', update.key);
    }
  }

  private async versionsOf(updates: Update[], signal: Signal): Promise<Map<unknown, Doc>> {
    const { key, version = key } = this.settings.layout;
    const records = new Map<unknown, Doc>();
    for (let at = 0; at < updates.length; at += KEYS_IN_A_QUERY) {
      const filter = { [key]: { $in: updates.slice(at, at + KEYS_IN_A_QUERY).map((update) => update.key) } };
      const query = { filter, sort: [], skip: 0, limit: undefined, fields: [key, version] };
      for (const record of await this.table.find(query, signal)) records.set(record[key], record);
    }
    return records;
  }

  private note({ draft, key, seen, edits, version = 0 }: Update, found: Found | undefined): void {
    const name = this.settings.layout.version;
    const plain = name ? { ...draft.plain, [name]: version + 1 } : draft.plain;
    const record = applyUpdate(seen.record, edits);
    this.tracker.saved(draft, { key, record, tag: undefined, loaded: seen.loaded, plain }, found);
  }
}
