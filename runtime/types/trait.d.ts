import type { Including, Interfaces } from './class.js';
import type { Definition } from './definition.js';
import type { BaseNative, BaseTable, Described, Extensible, Instance } from './instance.js';
import type { Members } from './members.js';
import type { ArgumentsOf, Borrowed, Empty, Extended, Layered } from './table.js';

interface InstanceTest<Table, Host> {
  [Symbol.hasInstance](value: unknown): value is Members<Table, Host>;
}

type Parameterised<Table, Host> = '__mixin' extends keyof Table
  ? (...args: ArgumentsOf<Table['__mixin' & keyof Table]>) => Trait<Layered<Empty, Omit<Table, '__mixin'>>, Host>
  : unknown;

/** A trait. `Table` lists its members, and `Host` is the instance type of the class that it extends. */
export type Trait<Table = Empty, Host = unknown> = Described<'trait', Table, Host> &
  InstanceTest<Table, Host> &
  Parameterised<Table, Host>;

/** A trait in the making that implements interfaces. */
export interface TraitStage<Table> {
  /** Defines the trait. */
  extend<Def>(...definition: Definition<Def, Table>): Trait<Extended<Table, Def>>;
}

/** A trait in the making that has at most a name. */
export interface FirstTraitStage {
  /** Defines the trait. */
  extend<Def>(...definition: Definition<Def>): Trait<Extended<Empty, Def>>;
  /** Defines a trait that can be mixed only into `base` and its descendants, and can use their methods. */
  extend<Base extends object, Def>(
    base: Base & Extensible<Base>,
    ...definition: Definition<Def, BaseTable<Base>, BaseNative<Base>>
  ): Trait<Extended<Empty, Def>, Instance<Base>>;
  /** Adds the interfaces' methods as abstract ones. */
  implement<Types extends Interfaces>(...interfaces: Types): TraitStage<Including<Empty, Types>>;
}

interface TraitModule extends FirstTraitStage {
  /** Defines an anonymous trait. */
  <Def>(...definition: Definition<Def>): Trait<Extended<Empty, Def>>;
  /** Names a trait that `extend` will define. */
  (name: string): FirstTraitStage;
  /** Defines a named trait. */
  <Def>(name: string, ...definition: Definition<Def>): Trait<Extended<Empty, Def>>;
  /** Makes a trait of the methods and accessors that a class's instances, or an object, have or inherit. */
  from<Source extends object>(source: Source): Trait<Borrowed<Instance<Source>>>;
  isTrait(value: unknown): value is Trait;
  /** Whether the value is a trait with a `__mixin` method. */
  isParameterTrait(value: unknown): boolean;
  /** Whether the value is the result of calling a parameter trait. */
  isArgumentTrait(value: unknown): boolean;
}

/** Defines traits. */
export declare const Trait: TraitModule;
