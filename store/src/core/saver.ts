// Saves a batch: checks all of it, then writes the changes and the new records.
import type { Signal, Table } from '../back-ends/table';
import { Inserter } from './inserter';
import type { Settings } from './settings';
import type { Draft, Tracker } from './tracker';
import { Updater } from './updater';
import { checkValid } from './validation';

export class Saver {
  private readonly inserter: Inserter;
  private readonly updater: Updater;

  constructor(
    private readonly settings: Settings,
    table: Table,
    private readonly tracker: Tracker,
  ) {
    this.inserter = new Inserter(settings, table, tracker);
    this.updater = new Updater(settings, table, tracker);
  }

  async save(instances: object[], ready: () => Promise<void>, signal: Signal): Promise<void> {
    const drafts = instances.map((instance, at) => this.draft(instance, instances.length > 1 ? at : undefined));
    await ready();
    for (const draft of drafts) {
      if (!draft.known && this.inserter.isInDoubt(draft)) await this.inserter.resolveDoubt(draft, signal);
    }
    const updates = drafts.flatMap((draft) => (draft.known ? this.updater.prepare(draft, draft.known) : []));
    const inserts = drafts.filter(({ known }) => !known).map((draft) => this.inserter.prepare(draft));
    signal?.throwIfAborted();
    // Changes go first, since one may free a unique value for a new record.
    if (updates.length) await this.updater.write(updates, signal);
    if (inserts.length) await this.inserter.write(inserts, signal);
  }

  private draft(instance: object, position: number | undefined): Draft {
    const { mapping } = this.settings;
    const known = this.tracker.get(instance);
    checkValid(instance, known, this.settings, position);
    const plain = mapping.toRecord(instance);
    mapping.checkLoadable(plain);
    return { instance, plain, known };
  }
}
