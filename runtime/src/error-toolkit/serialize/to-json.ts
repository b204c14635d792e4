import { unwrap } from '../../codec/class-records';
import { PICKS_ALL } from '../../codec/keys';
import { withoutOwnJson } from '../../codec/own-json';
import type { Fn } from '../../engine';
import { conceal } from '../../engine/objects';
import { storedError } from './write';

function makeToJson(): Fn {
  // A subclass's `toJSON` that builds on this one is not asked again.
  function toJSON(this: unknown): unknown {
    return withoutOwnJson(unwrap(this), () => storedError(this));
  }
  conceal(toJSON, PICKS_ALL, true);
  return toJSON;
}

/** The `toJSON` of a class from `defineError`. */
export const errorToJson: Fn = /* @__PURE__ */ makeToJson();
