// The dialect of `stringify`: what would not come back as it is, is refused.
import { builtInName, globalClass, isBinaryName } from '../../codec/binary';
import {
  classOf,
  declaredName,
  hasOnlyLanguageClasses,
  isLanguageInstance,
  parentClass,
  publicKeys,
} from '../../codec/class-records';
import { convertsItself, type FieldFormats, readFormats } from '../../codec/field-formats';
import { isError, isPlain, type Memory, newMemory } from '../../codec/inspect';
import { writeJson } from '../../codec/json';
import { hasOwnJson, ownJson } from '../../codec/own-json';
import { descend, type Path } from '../../codec/path';
import { storedFields } from '../../codec/stored-fields';
import { isFirstVersionTag, isObjectTag, LATEST_VERSION, tagged } from '../../codec/tags';
import {
  newWriting,
  type Writing,
  type Written,
  writeFields,
  writeInto,
  writeKeys,
  writeList,
  writeTagged,
} from '../../codec/write';
import { writeError } from '../../codec/write-error';
import { type Bag, type Constructor, each, type Fn, getPrototype, hasDescriptors, hasOwn, isArray } from '../../engine';
import { lookUp, newTable, store, type Table } from '../../engine/table';
import { MAX_DEPTH, refuseAt, refuseDepth, WRITING_REFUSALS } from '../refusals';

/** What is worked out once for all instances of a class. */
interface StoredClass {
  name: string;
  formats: FieldFormats;
  convertsItself: boolean;
}

interface Stringifying extends Writing {
  classes: Memory<StoredClass>;
  classesByName: Table<Constructor>;
}

function notStorable(path: Path, what: string): never {
  return refuseAt(WRITING_REFUSALS, 'NOT_STORABLE', path, what);
}

/** An inherited `fromJSON` may know nothing of the subclass, and make an instance of the parent. */
function comesBackThroughJson(instance: Bag, type: Constructor): boolean {
  if (!convertsItself(type) || !hasOwnJson(instance)) return false;
  if (hasOwn(type, 'fromJSON')) return true;
  try {
    return ((type as unknown as Bag).fromJSON as Fn)(ownJson(instance)) instanceof type;
  } catch {
    return true;
  }
}

function describeClass(instance: Bag, type: Constructor, path: Path, writing: Stringifying): StoredClass {
  const name = declaredName(type) || notStorable(path, 'an instance of a class without a name');
  const converts = comesBackThroughJson(instance, type);
  // The contents of a built-in or host object are not in its properties.
  if (!converts && builtInName(instance) !== 'Object' && !hasOnlyLanguageClasses(instance))
    notStorable(path, `an instance of ${name}`);
  if (lookUp(writing.classesByName, name)) notStorable(path, `a second class named ${name}`);
  store(writing.classesByName, name, type);
  const stored = { name, formats: readFormats(type), convertsItself: converts };
  writing.classes.set(type, stored);
  return stored;
}

function writeInstance(instance: Bag, type: Constructor | undefined, path: Path, writing: Stringifying): Bag {
  if (!type || (hasDescriptors && type.prototype !== getPrototype(instance)))
    notStorable(path, 'an object that inherits from another');
  const stored = writing.classes.get(type) || describeClass(instance, type, path, writing);
  const data: Bag = { $class: stored.name };
  const json = stored.convertsItself && hasOwnJson(instance) ? ownJson(instance) : instance;
  if (json !== instance) {
    writing.novelties++;
    writeInto(data, '$json', json, descend(path, '$json'), writing);
    if (writing.written.get(instance)?.reference)
      refuseAt(WRITING_REFUSALS, 'CYCLE', path, ', whose fromJSON would need its own result');
    return data;
  }
  return writeFields(data, storedFields(instance, instance, publicKeys(instance), stored.formats), path, writing);
}

function isBuiltIn(object: Bag, type: Constructor | undefined, tag: string): boolean {
  if (!type || isLanguageInstance(object)) return false;
  if (tag !== 'Array' && !isFirstVersionTag(tag)) return type.name === tag || (type as unknown) === globalClass(tag);
  const parent = parentClass(type);
  return !(parent && parentClass(parent));
}

function writeBuiltIn(object: Bag, tag: string, path: Path, writing: Writing): unknown {
  const keys = isBinaryName(tag) ? [] : publicKeys(object);
  // An array's other keys come after its indexes.
  const last = keys[keys.length - 1];
  if (last !== undefined && !(isArray(object) && /^\d+$/.test(last)))
    notStorable(descend(path, last), `a property of this ${tag}`);
  return isArray(object) ? writeList(object, path, writing) : writeTagged(tag, object, path, writing);
}

function writeObject(object: Bag, path: Path, writing: Stringifying): unknown {
  if (isError(object)) return writeError(object, path, writing);
  if (hasDescriptors && !getPrototype(object)) return tagged('dictionary', writeKeys(object, path, writing));
  const tag = builtInName(object);
  if (tag === 'Object' && isPlain(object)) return writeKeys(object, path, writing);
  const type = classOf(object);
  if ((tag === 'Array' || isObjectTag(tag)) && isBuiltIn(object, type, tag))
    return writeBuiltIn(object, tag, path, writing);
  return writeInstance(object, type, path, writing);
}

export function stringify(value: unknown): string {
  const repeated: Written[] = [];
  const writing: Stringifying = newWriting({
    isExact: true,
    maxDepth: MAX_DEPTH,
    tooDeep: refuseDepth,
    foundCode: (code, path) => notStorable(path, `a ${typeof code}`),
    foundClash: (key, path) => refuseAt(WRITING_REFUSALS, 'STORED_TWICE', path, key),
    attempt: (step) => step(),
    read: (object, key) => object[key as string],
    refer(earlier) {
      if (earlier.isOpen) writing.novelties++;
      return earlier.reference || tagged('ref', repeated.push(earlier) - 1);
    },
    writeObject,
  }) as Stringifying;
  writing.classes = newMemory();
  writing.classesByName = newTable();
  const document: Bag = { classwright: 1 };
  writeInto(document, 'value', value, undefined, writing);

  // An object that turned up again moves to the shared list.
  const shared: unknown[] = [];
  each(repeated, (written) => {
    shared.push(written.holder[written.key]);
    written.holder[written.key] = written.reference;
  });
  if (shared.length) document.shared = shared;
  if (writing.novelties) document.classwright = LATEST_VERSION;
  return writeJson(document);
}
