// Runs a class's own converters on stored data, which may be damaged.
import { type Bag, type Constructor, type Fn, isObject } from '../engine';
import { show } from '../refusals/refuse';
import { classOf } from './class-records';
import type { FieldFormat } from './field-formats';
import { textOf } from './inspect';
import type { Path } from './path';

export type CannotRevive = (path: Path, why: string, cause?: unknown) => never;

export function callFromJson(type: Constructor, data: unknown, path: Path, cannotRevive: CannotRevive): unknown {
  try {
    return ((type as unknown as Bag).fromJSON as Fn)(data);
  } catch (reason) {
    return cannotRevive(path, `${show(type)}.fromJSON threw ${textOf(reason)}`, reason);
  }
}

/** What code throws when it is given data of another shape than it expects. */
function isStumble(reason: unknown): boolean {
  const type: unknown = isObject(reason) && classOf(reason);
  return type === TypeError || type === RangeError || type === SyntaxError || type === URIError;
}

/** An error that the converter chose to throw is the caller's to see. */
export function deserialized(
  value: unknown,
  format: FieldFormat | undefined,
  path: Path,
  cannotRevive: CannotRevive,
): unknown {
  if (!format?.deserialize || value === undefined || value === null) return value;
  try {
    return format.deserialize(value);
  } catch (reason) {
    if (!isStumble(reason)) throw reason;
    return cannotRevive(path, `its deserialize threw ${textOf(reason)}`, reason);
  }
}
