// Reads a table back from a class, trait, interface or plain base.

import type { ConstructorKey } from './keys.js';
import type { Members } from './members.js';
import type { Empty, Layered } from './table.js';

declare const description: unique symbol;

export type Kind = 'class' | 'final class' | 'trait' | 'interface';

/** Carries the type arguments of a class, trait or interface. No such property exists at run time. */
export interface Described<Of extends Kind, Table = unknown, Native = unknown> {
  readonly [description]: { kind: Of; table: Table; native: Native };
}

export type OwnTable<Type extends Described<Kind>> = Type[typeof description]['table'];
type OwnNative<Type extends Described<Kind>> = Type[typeof description]['native'];

export type NativeConstructor<Made = unknown> = abstract new (...args: never) => Made;

/** `class X extends C` inherits the description of `C`, but has members of its own and cannot be called. */
type IsNativeChild<Type> = Type extends (...args: never) => void
  ? false
  : Type extends new (
        ...args: never
      ) => unknown
    ? true
    : false;

/**
 * The type of the instances of a class, of the objects that implement an interface, or of those that use a trait.
 *
 * @example
 * type Point = Instance<typeof Point>;
 */
export type Instance<Type> =
  Type extends Described<Kind>
    ? IsNativeChild<Type> extends true
      ? NativeInstance<Type>
      : Type extends Described<'interface'>
        ? Omit<Members<OwnTable<Type>>, 'isA' | 'isInstanceOf'>
        : Members<OwnTable<Type>, OwnNative<Type>>
    : NativeInstance<Type>;

type NativeInstance<Base> =
  Base extends NativeConstructor<infer Made>
    ? Made
    : Base extends (this: infer This, ...args: never) => void
      ? This
      : Base extends object
        ? Base
        : unknown;

/** Built-in constructors are overloaded, and `ConstructorParameters` sees only the last overload. */
type NativeArguments<Base> = Base extends {
  new (...args: infer A): unknown;
  new (...args: infer B): unknown;
  new (...args: infer C): unknown;
  new (...args: infer D): unknown;
  new (...args: infer E): unknown;
}
  ? A | B | C | D | E
  : Base extends (abstract new (...args: infer Args) => unknown) | ((...args: infer Args) => void)
    ? Args
    : [];

/** A declaration file can name this where it cannot name the base's parameter types, as with `EventEmitter`. */
export type BaseConstructor<Base> = (...args: Extract<NativeArguments<Base>, unknown[]>) => void;

/** The constructor is weak, so that any which the class declares replaces it. */
type NativeTable<Base> = Base extends unknown ? { 'weak __construct': BaseConstructor<Base> } : never;

/** The table that a class inherits from its base. */
export type BaseTable<Base> = unknown extends Base
  ? NativeTable<new (...args: unknown[]) => Base>
  : Base extends Described<Kind>
    ? IsNativeChild<Base> extends true
      ? Layered<Omit<OwnTable<Base>, ConstructorKey>, NativeTable<Base>>
      : OwnTable<Base>
    : Base extends null
      ? Empty
      : NativeTable<Base>;

/** The part of a base's instances that no definition describes. */
export type BaseNative<Base> = unknown extends Base
  ? Base
  : Base extends Described<Kind>
    ? IsNativeChild<Base> extends true
      ? NativeInstance<Base>
      : OwnNative<Base>
    : NativeInstance<Base>;

/** Refuses a final class, a trait or an interface as a base. */
export type Extensible<Base> = Base extends Described<Exclude<Kind, 'class'>> ? never : Base;
