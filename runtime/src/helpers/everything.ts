// What `runtime: "minimal"` imports in place of the package, in a file that has uncompiled code. Such code may meet the
// compiled classes of other files in any way, so it brings their features too.

import { linking } from '../features/linking';
import { receivers } from '../features/receivers';
import * as entries from '../index';
import type { Entry } from '../kernel/entry';
import { provide } from '../kernel/features';
import { callableModule } from '../language/module';

function withCompiledCode(entry: Entry): Entry {
  provide({ linking, receivers });
  return entry;
}

export const Class: Entry = /* @__PURE__ */ withCompiledCode(entries.Class);
export const AbstractClass: Entry = /* @__PURE__ */ withCompiledCode(entries.AbstractClass);
export const FinalClass: Entry = /* @__PURE__ */ withCompiledCode(entries.FinalClass);
export const Interface: Entry = /* @__PURE__ */ withCompiledCode(entries.Interface);
export const Trait: Entry = /* @__PURE__ */ withCompiledCode(entries.Trait);
export const version: unknown = entries.version;
export default /* @__PURE__ */ callableModule({ Class, AbstractClass, FinalClass, Interface, Trait, version });
