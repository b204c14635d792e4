import { classEntry, type Entry } from './kernel/entry';
import { everything } from './language/everything';
import { interfaceEntry } from './language/interface';
import { callableModule, languageVersion } from './language/module';
import { traitEntry } from './language/trait';

export const Class: Entry = /* @__PURE__ */ classEntry('Class', 'concrete', everything);
export const AbstractClass: Entry = /* @__PURE__ */ classEntry('AbstractClass', 'abstract', everything);
export const FinalClass: Entry = /* @__PURE__ */ classEntry('FinalClass', 'final', everything);
export const Interface: Entry = /* @__PURE__ */ interfaceEntry(everything);
export const Trait: Entry = /* @__PURE__ */ traitEntry(everything);
export const version: unknown = /* @__PURE__ */ languageVersion();
export default /* @__PURE__ */ callableModule({ Class, AbstractClass, FinalClass, Interface, Trait, version });
