// Reports slow and unindexed queries.
import type { Collection } from 'mongodb';
import { A_FUNCTION, checkOptions } from '../../options';
import { type Doc, isObject, isPlain } from '../../values/documents';

export interface SlowQuery {
  collection: string;
  filter: Doc;
  ms: number;
  reason: string;
  plan: Doc | undefined;
}

export interface SlowOptions {
  ms?: number;
  detect?(plan: Doc): unknown;
  report?(query: SlowQuery): unknown;
}

/** Is told of a query that took `ms`. It never fails, since the query itself did not. */
export type Watch = (filter: Doc, options: Doc, ms: number) => Promise<void>;

const DEFAULT_MS = 100;

export function checkSlow(options: unknown): void {
  checkOptions('slow', options, {
    ms: [(value) => typeof value === 'number' && value >= 0, 'a number of milliseconds'],
    detect: A_FUNCTION,
    report: A_FUNCTION,
  });
}

/** A walk of the whole `_id` index, which a sort by the key brings about, reads as much as a scan does. */
function scansEverything(stage: unknown): boolean {
  if (!isObject(stage)) return false;
  if (stage.stage === 'COLLSCAN') return true;
  const bounds = stage.indexName === '_id_' && (stage.indexBounds as Doc | undefined)?._id;
  return /^\[M..Key, M..Key\]$/.test(String(bounds)) || Object.values(stage).some(scansEverything);
}

/** A filter's values may be personal, so the default report names only its fields. */
function warn({ collection, filter, ms, reason }: SlowQuery): void {
  console.warn(
    `classwright: a query of ${collection} by { ${Object.keys(filter).join(', ')} } took ${Math.round(ms)} ms: ${reason}`,
  );
}

export function watcher(collection: Collection, { ms: limit = DEFAULT_MS, detect, report = warn }: SlowOptions): Watch {
  function reasonFor(plan: Doc | undefined, filter: Doc, ms: number): string | undefined {
    const detected = plan && detect?.(plan);
    if (detected) return typeof detected === 'string' ? detected : 'detected';
    if (ms >= limit) return 'slow';
    // No index would help a read of everything.
    return !detect && Object.keys(filter).length && scansEverything(plan) ? 'unindexed' : undefined;
  }

  return async (filter, options, ms) => {
    const isByKey = '_id' in filter && !isPlain(filter._id);
    if (isByKey && ms < limit && !detect) return;
    // A user who may read need not be allowed to explain, and a slow query is worth a report without its plan.
    const explained = await collection
      .find(filter, options)
      .explain('queryPlanner')
      .catch(() => undefined);
    const plan: Doc | undefined = explained?.queryPlanner?.winningPlan;
    try {
      const reason = reasonFor(plan, filter, ms);
      if (reason) await report({ collection: collection.collectionName, filter, ms, reason, plan });
    } catch (error) {
      console.warn('classwright: a function of the option slow threw', error);
    }
  };
}
