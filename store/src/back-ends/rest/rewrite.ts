// Changing a record on a server that knows only PATCH or PUT: read it, work the change out here, and write it back.
import type { Edit } from '../../query/read-update';
import { hasCode, recordFailure } from '../../refuse';
import { type Doc, isPlain, own, put, valueAt } from '../../values/documents';
import { isSame } from '../../values/order';
import { editedFields, editJson } from '../json';
import { type Change, type Found, isStale, type Layout, type Signal } from '../table';
import type { Resource } from './resource';

export interface Rewriting {
  resource: Resource;
  layout: Layout;
  method: 'PATCH' | 'PUT';
  checkUnique(record: Doc, edits: Edit[], signal: Signal): Promise<void>;
}

/** How often a write that lost the race for an ETag is worked out again. */
const MAX_ATTEMPTS = 20;

/** `after` with `null` for each key that it has lost at any depth, or nothing if it has lost none that `held` has. */
function withRemovals(before: unknown, after: unknown, held: unknown): Doc | undefined {
  if (!isPlain(before) || !isPlain(after) || !isPlain(held)) return undefined;
  const removals = Object.keys(before).flatMap((name): [string, unknown][] => {
    if (!Object.hasOwn(after, name)) return Object.hasOwn(held, name) ? [[name, null]] : [];
    const inner = withRemovals(before[name], after[name], own(held, name));
    return inner ? [[name, inner]] : [];
  });
  return removals.length ? { ...after, ...Object.fromEntries(removals) } : undefined;
}

/** Some servers replace an object that PATCH sends, and others merge it (RFC 7396) and need `null` to drop a key. */
async function writeFields(how: Rewriting, change: Change, from: Found, record: Doc, signal: Signal): Promise<Found> {
  const fields = editedFields(change.edits);
  const body = Object.fromEntries(fields.map((name) => [name, own(record, name) ?? null]));
  const receipt = await how.resource.write(change, { method: 'PATCH', body, tag: from.tag }, signal);
  const leftovers = (held: Doc): Doc => {
    const found: Doc = {};
    for (const name of fields) {
      const value = withRemovals(own(from.record, name), own(record, name), own(held, name));
      if (value) put(found, name, value);
    }
    return found;
  };
  const result = { record: { ...record, ...receipt.record }, tag: receipt.tag };
  if (!Object.keys(leftovers(from.record)).length) return result;
  const held = receipt.record ? result : ((await how.resource.get(change, signal)) ?? result);
  const removals = leftovers(held.record);
  if (!Object.keys(removals).length) return held;
  const last = await how.resource.write(change, { method: 'PATCH', body: removals, tag: held.tag }, signal);
  return { record: { ...record, ...last.record }, tag: last.tag };
}

async function writeOver(how: Rewriting, change: Change, from: Found, signal: Signal): Promise<Found> {
  const record = editJson(from.record, change.edits, how.layout);
  await how.checkUnique(record, change.edits, signal);
  if (how.method === 'PATCH') return writeFields(how, change, from, record, signal);
  const receipt = await how.resource.write(change, { method: 'PUT', body: record, tag: from.tag }, signal);
  return { record: { ...record, ...receipt.record }, tag: receipt.tag };
}

/** Whether someone else has changed a field that a save sets, on a server whose ETags ask for that to be noticed. */
function clashes({ seen, edits }: Change, current: Found, layout: Layout): boolean {
  if (!seen?.tag || seen.tag === current.tag) return false;
  const records = [seen.record, current.record];
  return edits.some(({ operator, path, operand }) => {
    const [old, theirs] = records.map((record) => valueAt(layout.withDates(record), path.split('.')));
    return !isSame(old, theirs) && !isSame(theirs, operator === '$set' ? operand : undefined);
  });
}

export async function rewrite(how: Rewriting, change: Change, isSave: boolean, signal: Signal): Promise<Found> {
  // Whole fields can be patched unread. PUT sends the others too, and a version must be compared.
  const needsNoRead =
    isSave &&
    how.method === 'PATCH' &&
    change.version === undefined &&
    change.edits.every(({ path }) => !path.includes('.'));
  let refused: { error: unknown; tag: string | undefined } | undefined;
  for (let attempt = 1; ; attempt++) {
    const from = needsNoRead && !refused ? change.seen : await how.resource.get(change, signal);
    if (!from) throw recordFailure('NOT_FOUND', change.key, { status: 404 });
    if (refused && refused.tag === from.tag) throw refused.error;
    if (isStale(from.record, change, how.layout) || (isSave && clashes(change, from, how.layout))) {
      throw refused?.error ?? recordFailure('CONFLICT', change.key);
    }
    try {
      return await writeOver(how, change, from, signal);
    } catch (error) {
      const lostRace = hasCode(error, 'CONFLICT') && (error as { status?: number }).status !== 409;
      if (!lostRace || attempt === MAX_ATTEMPTS) throw error;
      refused = { error, tag: from.tag };
      // Writers that lost together would otherwise collide again.
      await new Promise((resolve) => setTimeout(resolve, Math.random() * 10 * (attempt - 1)));
    }
  }
}
