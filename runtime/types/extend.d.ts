import type { Class } from './class.js';
import type { Definition } from './definition.js';
import type { BaseNative, BaseTable, Described, Extensible, Instance, Kind, OwnTable } from './instance.js';
import type { Members, Statics, TypeTests } from './members.js';
import type { Empty, Extended, Layered } from './table.js';
import type { View } from './view.js';

/** An object that was given the members in `Table`. */
export type ExtendedObject<Target, Table> = Omit<Members<Table>, keyof TypeTests> & Target;

type NativeArguments<Type> = Type extends abstract new (...args: infer Args) => unknown ? Args : never;

/** A native class or plain constructor that was given the members in `Table`. */
export type ExtendedClass<Type, Table> = (new (
  ...args: NativeArguments<Type>
) => ExtendedObject<Instance<Type>, Table>) &
  Omit<Statics<Table>, '$'> &
  Type;

type With<Table, Source> =
  Source extends Described<'trait'> ? Layered<Table, Omit<OwnTable<Source>, '__mixin'>> : Extended<Table, Source>;

type WithAll<Table, Sources> = Sources extends readonly [infer First, ...infer Rest]
  ? WithAll<With<Table, First>, Rest>
  : Table;

type ClassWith<Type, Sources> =
  Type extends Described<'class'>
    ? Class<WithAll<BaseTable<Type>, Sources>, BaseNative<Type>>
    : ExtendedClass<Type, WithAll<Empty, Sources>>;

/** What a class's extension may override. A native class's members are known through its instances. */
type Inherited<Type> = Type extends Described<Kind> ? BaseTable<Type> : Empty;

/** Definitions and traits together. Each definition's `this` knows the target and that definition's own members. */
type Several<Sources, Table, Native> = {
  [Index in keyof Sources]: Sources[Index] & ThisType<View<Sources[Index], Table, Native, 'method'> & AnySuper>;
};

interface AnySuper {
  /** Calls the member that this one overrides. */
  __super(...args: unknown[]): unknown;
}

type Traits = readonly Described<'trait'>[];

/** Mixes a definition or a trait into one live object, and returns that object. */
export declare function extendObject<Target extends object, Def>(
  object: Target,
  ...definition: Definition<Def, Empty, Target>
): ExtendedObject<Target, With<Empty, Def>>;
/** Mixes traits into one live object, each over the ones before it, and returns that object. */
export declare function extendObject<Target extends object, Sources extends Traits>(
  object: Target,
  ...traits: Sources
): ExtendedObject<Target, WithAll<Empty, Sources>>;
/** Mixes definitions and traits into one live object, each over the ones before it, and returns that object. */
export declare function extendObject<Target extends object, Sources extends [unknown, unknown, ...unknown[]]>(
  object: Target,
  ...sources: Several<Sources, Empty, Target>
): ExtendedObject<Target, WithAll<Empty, Sources>>;

type Constructor = (abstract new (...args: never) => unknown) | ((...args: never) => void);

/** Adds a definition or a trait to an existing class, and returns that class with its new type. */
export declare function extendClass<Type extends Constructor, Def>(
  type: Type & Extensible<Type>,
  ...definition: Definition<Def, Inherited<Type>, BaseNative<Type>>
): ClassWith<Type, [Def]>;
/** Adds definitions and traits to an existing class, each over the ones before it, and returns that class. */
export declare function extendClass<Type extends Constructor, Sources extends [unknown, unknown, ...unknown[]]>(
  type: Type & Extensible<Type>,
  ...sources: Several<Sources, Inherited<Type>, BaseNative<Type>>
): ClassWith<Type, Sources>;
