// Reads which record a call is about, and what a patch may do to it.
import { rootOf, type Target } from '../back-ends/table';
import { CLASS } from '../mapping/mapping';
import type { Edit } from '../query/read-update';
import { enter, readValue, rootScope } from '../query/scope';
import { quoted, refuse } from '../refuse';
import { isPlain } from '../values/documents';
import { type Key, readKey } from '../values/keys';
import type { Settings } from './settings';
import type { Tracker } from './tracker';

/** The key as it is stored, which a converter may change. */
export function keyOf({ mapping, keyField }: Settings, key: unknown): Key {
  if (key === undefined || key === null || isPlain(key)) return readKey(key);
  return readKey(readValue(enter(rootScope('BAD_FILTER', mapping.root), keyField).scope, key));
}

export function targetOf(settings: Settings, tracker: Tracker, instanceOrKey: unknown): Target {
  const { mapping, layout } = settings;
  if (!mapping.isInstance(instanceOrKey)) return { key: keyOf(settings, instanceOrKey) };
  const known = tracker.get(instanceOrKey);
  if (known?.key !== undefined) return { key: known.key, seen: known };
  const record = mapping.toRecord(instanceOrKey);
  return { key: readKey(record[layout.key]), seen: { record } };
}

/** An update may repeat the key, as one made of a request's body does. */
export function editsFor({ layout }: Settings, key: Key, given: Edit[]): Edit[] {
  const edits = given.filter(
    ({ operator, path, operand }) => operator !== '$set' || path !== layout.key || operand !== key,
  );
  const managed = edits.find(({ path }) => [layout.key, layout.version, CLASS].includes(rootOf(path)));
  if (managed) refuse('BAD_UPDATE', quoted(managed.path), 'the store looks after the key, the version and _class');
  return layout.version && edits.length ? [...edits, { operator: '$inc', path: layout.version, operand: 1 }] : edits;
}
