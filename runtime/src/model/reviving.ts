// What `parse` and `fromPlain` share: they run the class's own code on data that may be damaged.
import { blankMaker, isAbstract, seal } from '../codec/blank';
import { textOf } from '../codec/inspect';
import { type Path, pathText, refusalAt, stepsTo } from '../codec/path';
import type { Restorer } from '../codec/restore';
import type { Bag, Constructor } from '../engine';
import { conceal } from '../engine/objects';
import { show } from '../refusals/refuse';
import { REVIVING_REFUSALS } from './refusals';

export function cannotRevive(path: Path, why: string, cause?: unknown): never {
  const error = refusalAt(REVIVING_REFUSALS, 'CANNOT_REVIVE', pathText(stepsTo(path)), [why]);
  if (cause !== undefined) conceal(error, 'cause', cause);
  throw error;
}

/** An instance with its defaults, whose readonly fields are open. */
export function openBlank(type: Constructor, restorer: Restorer, path: Path): Bag {
  if (!restorer.makeBlank) {
    if (isAbstract(type)) cannotRevive(path, `${show(type)} is abstract`);
    restorer.makeBlank = blankMaker(type);
  }
  let instance: Bag;
  try {
    instance = restorer.makeBlank();
  } catch (reason) {
    cannotRevive(path, `setting up a blank ${show(type)} threw ${textOf(reason)}`, reason);
  }
  if (restorer.hasReadonly) seal(instance, false);
  return instance;
}
