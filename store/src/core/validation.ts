import { validate } from 'classwright/model';
import { failure } from '../refuse';
import { own } from '../values/documents';
import { isSame } from '../values/order';
import type { Settings } from './settings';
import type { Known } from './tracker';

const SHOWN_PROBLEMS = 3;

/** An empty string counts as none, since that is how a class says that its key is a string. */
export function isNoKey(value: unknown): boolean {
  return value === undefined || value === null || value === '';
}

/** The field that the path of a problem starts in. */
function fieldOf(path: string): string {
  const [, bracketed, plain] = /^\["((?:\\.|[^"\\])*)"\]|^([^.[]*)/s.exec(path) as RegExpExecArray;
  return plain ?? bracketed.replace(/\\(.)/gs, '$1');
}

/** The store is about to fill in a key or a version, and a field that was not loaded holds only its default. */
function isExcused(field: string, instance: object, known: Known | undefined, settings: Settings): boolean {
  if (field === settings.keyField || field === settings.versionField)
    return !known && isNoKey(Reflect.get(instance, field));
  const name = settings.layout.storedName(field);
  if (!field || !known?.loaded || known.loaded.includes(name)) return false;
  return isSame(own(known.plain, name), own(settings.mapping.toRecord(instance), name));
}

export function checkValid(instance: object, known: Known | undefined, settings: Settings, position?: number): void {
  const found = validate(instance);
  if (!found.length) return;
  const problems = found.filter(({ path }) => !isExcused(fieldOf(path), instance, known, settings));
  if (!problems.length) return;
  const what = position === undefined ? `the ${settings.mapping.base.name}` : `item ${position} of the batch`;
  const listed = problems.slice(0, SHOWN_PROBLEMS).map(({ path, message }) => `${path || 'it'} ${message}`);
  if (problems.length > SHOWN_PROBLEMS) listed.push(`and ${problems.length - SHOWN_PROBLEMS} more`);
  throw failure('INVALID', [what, listed.join('; ')], { problems, instance });
}
