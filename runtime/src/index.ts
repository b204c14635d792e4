import type { Bag } from './engine';
import { AbstractClass, Class, FinalClass } from './language/class';
import { Interface } from './language/interface';
import { Trait } from './language/trait';

/** The version of the language, which ease.js code may test. The package's own version is in its package.json. */
function languageVersion(): unknown {
  const parts = [0, 2, 9, ''] as unknown as Bag;
  parts.major = 0;
  parts.minor = 2;
  parts.rev = 9;
  parts.suffix = '';
  parts.toString = () => '0.2.9';
  return parts;
}

function callableModule(): unknown {
  const classwright = (base: unknown): unknown => Class.extend(base, {});
  classwright.Class = Class;
  classwright.AbstractClass = AbstractClass;
  classwright.FinalClass = FinalClass;
  classwright.Interface = Interface;
  classwright.Trait = Trait;
  classwright.version = version;
  return classwright;
}

export const version: unknown = /* @__PURE__ */ languageVersion();
export { AbstractClass, Class, FinalClass, Interface, Trait };
export default /* @__PURE__ */ callableModule();
