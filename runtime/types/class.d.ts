// Classes, and the chains of calls that define them.

import type { Definition } from './definition.js';
import type { BaseNative, BaseTable, Described, Extensible, Instance, OwnTable } from './instance.js';
import type { AbstractKeys, ConstructorKey, Name, With } from './keys.js';
import type { Members, Statics } from './members.js';
import type { ArgumentsOf, Empty, Extended, Layered, Receiver } from './table.js';

export type ConstructorArguments<Table> = keyof Table & ConstructorKey extends never
  ? []
  : ArgumentsOf<Table[keyof Table & ConstructorKey]>;

type Constructed<Table, Native> = keyof Table & With<'factory'> extends never
  ? Members<Table, Native>
  : Table[keyof Table & With<'factory'>] extends (...args: never) => infer Result
    ? Result extends Receiver
      ? Members<Table, Native>
      : Result extends object
        ? Result
        : Members<Table, Native>
    : never;

interface ConcreteConstructor<Table, Native> {
  new (...args: ConstructorArguments<Table>): Constructed<Table, Native>;
  (...args: ConstructorArguments<Table>): Constructed<Table, Native>;
}

type Constructor<Table, Native> =
  Name<AbstractKeys<keyof Table>> extends keyof Native
    ? ConcreteConstructor<Table, Native>
    : abstract new (
        ...args: ConstructorArguments<Table>
      ) => Members<Table, Native>;

interface Reflection<Table, Native> {
  readonly prototype: Members<Table, Native>;
  isAbstract(): boolean;
  /** An object to use as a plain constructor's prototype: fields are set up, and no constructor has run. */
  asPrototype(): Members<Table, Native>;
}

/** A class that cannot be extended. */
export type FinalClass<Table = Empty, Native = unknown> = Described<'final class', Table, Native> &
  Constructor<Table, Native> &
  Statics<Table> &
  Reflection<Table, Native>;

/** A class. `Table` lists its members, and `Native` is the instance type of its plain or native base. */
export type Class<Table = Empty, Native = unknown> = Described<'class', Table, Native> &
  Constructor<Table, Native> &
  Statics<Table> &
  Reflection<Table, Native> &
  Subclassing<Table, Native>;

/** A class with traits mixed in: call it, extend it, or use it as a base. */
export type MixedClass<Table, Native> = Described<'class', Table, Native> &
  Constructor<Table, Native> &
  Pick<Reflection<Table, Native>, 'asPrototype'> &
  Omit<Subclassing<Table, Native>, 'implement'>;

export type Interfaces = readonly Described<'interface'>[];
type Traits = readonly Described<'trait'>[];

/** A table with interfaces or traits laid over it, from left to right. */
export type Including<Table, Types> = Types extends readonly [
  infer First extends Described<'interface' | 'trait'>,
  ...infer Rest,
]
  ? Including<Layered<Table, Omit<OwnTable<First>, '__mixin'>>, Rest>
  : Table;

interface Subclassing<Table, Native> {
  /** Defines a subclass. */
  extend<Def>(...definition: Definition<Def, Table, Native, true>): Class<Extended<Table, Def>, Native>;
  /** Defines a subclass that adds nothing. */
  extend(): Class<Table, Native>;
  /** Starts a subclass that implements the interfaces. */
  implement<Types extends Interfaces>(...interfaces: Types): Stage<'concrete', Including<Table, Types>, Native>;
  /** Mixes in traits. */
  use<Types extends Traits>(...traits: Types): MixedClass<Including<Table, Types>, Native>;
}

type Flavour = 'concrete' | 'abstract' | 'final';
type IsComplete<Of> = Of extends 'abstract' ? false : true;
type Defined<Of, Table, Native> = Of extends 'final' ? FinalClass<Table, Native> : Class<Table, Native>;

interface Extending<Of extends Flavour, Table, Native> {
  /** Defines the class. */
  extend<Def>(...definition: Definition<Def, Table, Native, IsComplete<Of>>): Defined<Of, Extended<Table, Def>, Native>;
  /** Defines the class, as a subclass of a class, a constructor or a plain object. */
  extend<Base extends object | null, Def>(
    base: Base & Extensible<Base>,
    ...definition: Definition<Def, Layered<BaseTable<Base>, Table>, BaseNative<Base>, IsComplete<Of>>
  ): Defined<Of, Extended<Layered<BaseTable<Base>, Table>, Def>, BaseNative<Base>>;
  /** Defines the class with no members of its own. */
  extend(): Defined<Of, Table, Native>;
}

/** A class in the making, which `extend` completes. */
export interface Stage<Of extends Flavour, Table = Empty, Native = unknown> extends Extending<Of, Table, Native> {
  /** Mixes in traits. */
  use<Types extends Traits>(...traits: Types): Stage<Of, Including<Table, Types>, Native>;
}

/** A class in the making that has at most a name. */
export interface FirstStage<Of extends Flavour> extends Stage<Of> {
  /** Adds the interfaces' methods as abstract ones. */
  implement<Types extends Interfaces>(...interfaces: Types): Stage<Of, Including<Empty, Types>>;
}

interface Defining<Of extends Flavour> {
  /** Defines an anonymous class. */
  <Def>(...definition: Definition<Def, Empty, unknown, IsComplete<Of>>): Defined<Of, Extended<Empty, Def>, unknown>;
  /** Names a class that `extend` will define. */
  (name: string): FirstStage<Of>;
  /** Defines a named class. */
  <Def>(
    name: string,
    ...definition: Definition<Def, Empty, unknown, IsComplete<Of>>
  ): Defined<Of, Extended<Empty, Def>, unknown>;
}

interface ClassModule extends Defining<'concrete'>, FirstStage<'concrete'> {
  isClass(value: unknown): boolean;
  isClassInstance(value: unknown): boolean;
  /** Whether the value is an instance of the class, implements the interface or uses the trait. */
  isInstanceOf<Type extends object>(type: Type, value: unknown): value is Instance<Type>;
  /** Another name for `isInstanceOf`. */
  isA<Type extends object>(type: Type, value: unknown): value is Instance<Type>;
  /** Throws a TypeError unless `isInstanceOf` holds. */
  assertInstanceOf<Type extends object>(type: Type, value: unknown, message?: string): asserts value is Instance<Type>;
  /** Another name for `assertInstanceOf`. */
  assertIsA<Type extends object>(type: Type, value: unknown, message?: string): asserts value is Instance<Type>;
}

/** Defines classes. */
export declare const Class: ClassModule;

/** Defines classes that have abstract methods and cannot be instantiated. */
export declare const AbstractClass: Defining<'abstract'> & FirstStage<'abstract'>;

/** Defines classes that cannot be extended. */
export declare const FinalClass: Defining<'final'> & Extending<'final', Empty, unknown>;
