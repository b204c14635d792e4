import { type Bag, hasDescriptors, hasOwn } from '../engine';
import { FIELD, PUBLIC } from '../language/flags';
import { findMember, shapeOf } from '../language/shape';

/** Whether the name is that of a private or protected member of the object's class. */
export function isHidden(object: Bag, name: string): boolean {
  const member = findMember(shapeOf(object), name);
  return !!member && !(member.flags & PUBLIC);
}

/** Whether the key is one that the runtime keeps its records under, on engines without symbols. */
export function isRecordKey(key: string): boolean {
  return /^(__(inst|super|self|trace)$|classwright\.\d)| 0\.\d{6}/.test(key);
}

/** On ES3 an instance lists its hidden members, its bound methods and the runtime's records too. */
function isListedByEs3(object: Bag, key: string): boolean {
  const member = findMember(shapeOf(object), key);
  if (member) return (member.flags & (FIELD | PUBLIC)) !== (FIELD | PUBLIC);
  return !!shapeOf(object) && (isRecordKey(key) || /^_[^_]/.test(key));
}

export function isPublicData(object: Bag, key: string): boolean {
  return !(hasDescriptors ? isHidden : isListedByEs3)(object, key);
}

/** The keys of an object's own public data. */
export function publicKeys(object: Bag): string[] {
  const keys: string[] = [];
  for (const key in object) if (hasOwn(object, key) && isPublicData(object, key)) keys.push(key);
  return keys;
}
