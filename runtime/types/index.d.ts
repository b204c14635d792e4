import { AbstractClass, Class, FinalClass, type FirstStage, type MixedClass, type Stage } from './class.js';
import type { BaseConstructor, BaseNative, BaseTable, Extensible, Instance } from './instance.js';
import { Interface } from './interface.js';
import type { Members, TypeTests } from './members.js';
import { version } from './module.js';
import type { Receiver, Signature } from './table.js';
import { type FirstTraitStage, Trait, type TraitStage } from './trait.js';
import type { View } from './view.js';

/** Makes a class of a plain constructor or object. */
declare function classwright<Base extends object>(
  base: Base & Extensible<Base>,
): Class<BaseTable<Base>, BaseNative<Base>>;

declare namespace classwright {
  // Inferred types mention these, so users' declaration files must be able to name them.
  export type {
    BaseConstructor,
    FirstStage,
    FirstTraitStage,
    Instance,
    Members,
    MixedClass,
    Receiver,
    Signature,
    Stage,
    TraitStage,
    TypeTests,
    View,
  };
  export { AbstractClass, Class, FinalClass, Interface, Trait, version };
}

export = classwright;
