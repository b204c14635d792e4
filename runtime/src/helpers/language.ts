// What `runtime: "minimal"` imports in place of the package, in a file that may use interfaces or traits.

import { copyDefault } from '../features/defaults/copy';
import { interfaces } from '../features/interfaces';
import { linking } from '../features/linking';
import { buildClass } from '../features/members/build-class';
import { receivers } from '../features/receivers';
import { traits } from '../features/traits';
import { views } from '../features/views';
import { wrapping } from '../features/wrapping';
import type { Entry } from '../kernel/entry';
import { interfaceEntry } from '../language/interface';
import { callableModule, languageVersion } from '../language/module';
import { traitEntry } from '../language/trait';
import { AbstractClass, Class, FinalClass } from './minimal';

export { AbstractClass, Class, FinalClass };
export const Interface: Entry = /* @__PURE__ */ interfaceEntry({
  interfaces,
  members: buildClass,
  linking,
  receivers,
  defaults: copyDefault,
});
export const Trait: Entry = /* @__PURE__ */ traitEntry({
  interfaces,
  traits,
  views,
  wrapping,
  members: buildClass,
  linking,
  receivers,
  defaults: copyDefault,
});
export const version: unknown = /* @__PURE__ */ languageVersion();
export default /* @__PURE__ */ callableModule({ Class, AbstractClass, FinalClass, Interface, Trait, version });
