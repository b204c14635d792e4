// What `runtime: "minimal"` imports in place of the package, in a file that takes only these.
import { classEntry, type Entry } from '../kernel/entry';

export const Class: Entry = /* @__PURE__ */ classEntry('Class', 'concrete');
export const AbstractClass: Entry = /* @__PURE__ */ classEntry('AbstractClass', 'abstract');
export const FinalClass: Entry = /* @__PURE__ */ classEntry('FinalClass', 'final');
