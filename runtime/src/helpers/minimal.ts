// The kernel by itself: what the output of `runtime: "minimal"` calls, and imports in place of the package if it can.
import { outlined } from '../kernel/compiled/outline';
import { classEntry, type Entry } from '../kernel/entry';

export const compiledV2: typeof outlined = outlined;
export const Class: Entry = /* @__PURE__ */ classEntry('Class', 'concrete');
export const AbstractClass: Entry = /* @__PURE__ */ classEntry('AbstractClass', 'abstract');
export const FinalClass: Entry = /* @__PURE__ */ classEntry('FinalClass', 'final');
