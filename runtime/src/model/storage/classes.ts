// The classes that `parse` was given, by their stored names.
import { isErrorPrototype } from '../../codec/blank';
import { builtInError, classNameOf } from '../../codec/class-names';
import { declaredName, isInterface, isTrait } from '../../codec/class-records';
import { isRecord } from '../../codec/inspect';
import { type Path, pathText, refusalAt, stepsTo } from '../../codec/path';
import { type Constructor, create, each, isArray, isFunction, isObject, keysOf } from '../../engine';
import { lookUp, newTable, store, type Table } from '../../engine/table';
import { refuse } from '../../refusals/refuse';
import { refuseAt } from '../refusals';

const REFUSALS = {
  BAD_CLASSES: [
    'TypeError',
    'parse expects a list of classes with distinct names, or an object of classes by name, and not {0}',
  ],
  UNLISTED_CLASS: [
    'TypeError',
    "The class '{1}' at {0} is not among those given to parse; add it if the text may create it",
  ],
};

export interface Classes {
  byName: Table<Constructor>;
  /** The names that several of them have. */
  shared: Table<true>;
}

function storedName(type: Constructor): string | undefined {
  return isErrorPrototype(type.prototype) ? classNameOf(create(type.prototype)) : declaredName(type);
}

export function readClasses(given: unknown): Classes {
  const classes: Classes = { byName: newTable(), shared: newTable() };
  function add(type: unknown, alias?: string): void {
    if (!isFunction(type) || !isObject(type.prototype) || isInterface(type) || isTrait(type))
      refuse(REFUSALS, 'BAD_CLASSES', type);
    const name =
      alias ?? (storedName(type as Constructor) || refuse(REFUSALS, 'BAD_CLASSES', 'a class without a name'));
    if ((lookUp(classes.byName, name) || type) !== type) store(classes.shared, name, true);
    store(classes.byName, name, type as Constructor);
  }
  if (isArray(given)) each(given, (type) => add(type));
  else if (isRecord(given)) each(keysOf(given), (name) => add(given[name], String(name)));
  else if (given !== undefined) refuse(REFUSALS, 'BAD_CLASSES', given);
  return classes;
}

export function findClass(classes: Classes, name: string, path: Path): Constructor {
  if (classes.shared.names.length && lookUp(classes.shared, name)) {
    const place = pathText(stepsTo(path));
    const error = refusalAt(REFUSALS, 'BAD_CLASSES', `two classes named ${name} for ${place || 'the root'}`, []);
    error.path = place;
    throw error;
  }
  const type = lookUp(classes.byName, name) || builtInError(name);
  return type || refuseAt(REFUSALS, 'UNLISTED_CLASS', path, name.slice(0, 100));
}

/** The list is at fault even if this text happens not to need the name. */
export function refuseSharedNames(classes: Classes): void {
  each(classes.shared.names, (name) => refuse(REFUSALS, 'BAD_CLASSES', `two classes named ${String(name)}`));
}
