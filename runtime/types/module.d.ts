import type { AbstractClass, Class, FinalClass } from './class.js';
import type { BaseNative, BaseTable, Extensible } from './instance.js';
import type { Interface } from './interface.js';
import type { Trait } from './trait.js';

/** The version of the language. */
export declare const version: readonly [major: number, minor: number, rev: number, suffix: string] & {
  readonly major: number;
  readonly minor: number;
  readonly rev: number;
  readonly suffix: string;
};

/** Makes a class of a plain constructor or object. */
export type Wrap = <Base extends object>(base: Base & Extensible<Base>) => Class<BaseTable<Base>, BaseNative<Base>>;

export interface Module extends Wrap {
  Class: typeof Class;
  AbstractClass: typeof AbstractClass;
  FinalClass: typeof FinalClass;
  Interface: typeof Interface;
  Trait: typeof Trait;
  version: typeof version;
}
