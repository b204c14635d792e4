// What `this` is inside a definition.

import type {
  ConstructorKeys,
  InstanceKeys,
  Matching,
  MemberKeys,
  Name,
  Named,
  PublicKeys,
  StaticKeys,
  With,
  Without,
} from './keys.js';
import type { Members, Select, Statics, TypeTests } from './members.js';
import type { AnyFunction, ArgumentsOf, Declared, Extended, Layered, Method, Receiver } from './table.js';

/** Everything that a definition's methods can reach, its private members included. */
type Reachable<Def, Inherited> = Layered<Inherited, { [Key in keyof Def]: Declared<Def, Key, Inherited> }>;

// An override of a native member keeps the native type: intersecting the two would ask for an overriding getter's
// type while it is being inferred.
type ViewKeys<Table, Native> = Exclude<
  MemberKeys<InstanceKeys<keyof Table>>,
  Named<With<keyof Table, 'override'>, keyof Native>
>;

type InstanceMembers<Table, Native, Locked> = Select<Table, Without<ViewKeys<Table, Native>, Locked>> &
  Readonly<Select<Table, With<ViewKeys<Table, Native>, Locked>>>;

/** Fields with the keyword `Locked` cannot be written. */
type InstanceThis<Def, Inherited, Native, Locked> = InstanceMembers<Reachable<Def, Inherited>, Native, Locked> &
  Native &
  TypeTests & {
    /** The instance as callers hold it. */
    readonly __inst: Members<Extended<Inherited, Def>, Native> & Receiver;
    /** The statics of the instance's class. */
    readonly __self: StaticMembers<Reachable<Def, Inherited>>;
  };

type AllStaticKeys<Table> = MemberKeys<StaticKeys<keyof Table>>;

// A protected or private static field is reached only through `$`, but its key looks like an accessor's.
type HiddenStatics<Table> = {
  readonly [Key in keyof Table as Name<Exclude<Key & AllStaticKeys<Table>, PublicKeys<Key>>> &
    PropertyKey]: Table[Key] extends AnyFunction ? Table[Key] : unknown;
};

type StaticMembers<Table> = Statics<Table, PublicKeys<AllStaticKeys<Table>>, AllStaticKeys<Table>> &
  HiddenStatics<Table>;

/** The inherited member that `Key` replaces, or `never`. */
export type Replaced<Key, Inherited, Native> = [Matching<keyof Inherited, Key>] extends [never]
  ? (Native & ObjectMethods)[Name<InstanceKeys<Key>> & keyof (Native & ObjectMethods)]
  : Inherited[Matching<keyof Inherited, Key>];

interface ObjectMethods {
  toString(): string;
  toLocaleString(): string;
  valueOf(): unknown;
}

// While a function's result is being inferred, TypeScript lets it match any type, `Unmatched` included.
declare const unmatched: unique symbol;
type Unmatched = typeof unmatched;

/** A trait cannot know what it wraps, so it assumes a method like its own, unless its own result depends on that. */
type Wrapped<Own> = Own extends (...args: never) => Unmatched ? Method<ArgumentsOf<Own>, unknown> : Own;

interface Super<Value> {
  /** Calls the member that this one overrides. */
  readonly __super: Value;
}

interface WrappingSuper<Def, Key extends keyof Def> {
  /** Calls the method beneath this trait. */
  readonly __super: Wrapped<Def[Key]>;
}

type SuperOf<Def, Key extends keyof Def, Inherited, Native> = [Replaced<Key, Inherited, Native>] extends [never]
  ? Key extends With<Key, 'override'>
    ? WrappingSuper<Def, Key>
    : unknown
  : Super<Replaced<Key, Inherited, Native>>;

type MethodThis<Def, Key extends keyof Def, Inherited, Native> =
  Key extends StaticKeys<Key>
    ? StaticMembers<Reachable<Def, Inherited>> &
        (Key extends With<Key, 'override'> ? SuperOf<Def, Key, Inherited, Native> : unknown)
    : InstanceThis<Def, Inherited, Native, Key extends ConstructorKeys<Key> | '__mixin' ? never : 'readonly'> &
        SuperOf<Def, Key, Inherited, Native>;

/** The values of the inherited accessors that a definition overrides. */
type OverriddenValues<Key, Inherited, Native> = Key extends unknown
  ? Exclude<Replaced<Key, Inherited, Native>, AnyFunction>
  : never;

type AccessorSuper<Value> = [Value] extends [never] ? unknown : Super<{ (): Value; (value: Value): void }>;

// TypeScript gives all the accessors of an object literal the same `this`, so it has to serve the static ones and
// every overriding one at once.
type AccessorThis<Def, Inherited, Native> = InstanceThis<Def, Inherited, Native, 'readonly'> &
  AccessorSuper<OverriddenValues<With<keyof Def, 'override'>, Inherited, Native>> &
  ([StaticKeys<keyof Def>] extends [never]
    ? unknown
    : Omit<StaticMembers<Reachable<Def, Inherited>>, Name<InstanceKeys<keyof Def | keyof Inherited>> | keyof Native>);

/** `this` in the method `Key` of a definition or, without a key, in its accessors. */
export type View<Def, Inherited, Native, Key extends keyof Def = never> = Receiver &
  ([Key] extends [never] ? AccessorThis<Def, Inherited, Native> : MethodThis<Def, Key, Inherited, Native>);
