// What `this` is inside a definition.

import type { ConstructorArguments } from './class.js';
import type {
  ConstructorKey,
  Flattened,
  IsNever,
  Matching,
  Name,
  Named,
  Parts,
  Property,
  StaticKey,
  With,
} from './keys.js';
import type { IfLocked, Members, Select, Statics, TypeTests } from './members.js';
import type {
  Added,
  AnyFunction,
  ArgumentsOf,
  Declared,
  Extended,
  Kept,
  Made,
  Method,
  Receiver,
  Without,
} from './table.js';

type Own<Def, Inherited, Keys extends keyof Def> = { [Key in Keys]: Declared<Def, Key, Inherited> };

/** The table that a definition's methods can reach, its private members included. */
type Reachable<Def, Inherited> = Flattened<Kept<Inherited, Def> & Own<Def, Inherited, Added<Inherited, Def>>>;

// An override of a native member keeps the native type: intersecting the two would ask for an overriding getter's
// type while it is being inferred.
type InstanceTable<Def, Inherited, Native> = Without<
  Reachable<Def, Inherited>,
  Named<keyof Def & With<'override'>, keyof Native>
>;

/** What a static view constructs. */
interface Maker<Def, Inherited, Native> {
  new (...args: ConstructorArguments<Reachable<Def, Inherited>>): Members<Extended<Inherited, Def>, Native> & Made;
}

interface Selves<Def, Inherited, Native> extends TypeTests {
  /** The instance as callers hold it. */
  readonly __inst: Members<Extended<Inherited, Def>, Native> & Receiver;
  /** The statics of the instance's class. */
  readonly __self: StaticThis<Reachable<Def, Inherited>> & Maker<Def, Inherited, Native>;
}

type InstanceThis<Def, Inherited, Native, Constructing = false, Table = InstanceTable<Def, Inherited, Native>> = Select<
  Table,
  'writable'
> &
  IfLocked<Table, Constructing extends true ? Select<Table, 'locked'> : Readonly<Select<Table, 'locked'>>> &
  Selves<Def, Inherited, Native> &
  Native;

// A protected or private static field is reached only through `$`, but its key looks like an accessor's.
type StaticThis<Table> = Statics<Table, 'static'> & {
  readonly [Key in keyof Table as Parts<Key>['hiddenStatic']]: Table[Key] extends AnyFunction ? Table[Key] : unknown;
};

/** The inherited member that `Key` replaces, or `never`. */
export type Replaced<Key, Inherited, Native> =
  Matching<Inherited, Key> extends never
    ? Property<Native & ObjectMethods, Name<Exclude<Key, StaticKey>>>
    : Inherited[Matching<Inherited, Key>];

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

type SuperOf<Def, Key extends keyof Def, Old> =
  IsNever<Old> extends true ? (Key extends With<'override'> ? WrappingSuper<Def, Key> : unknown) : Super<Old>;

/** The values of the inherited accessors that a definition overrides. `ObjectMethods` get the accessors' `this` too. */
type OverriddenValues<Key, Inherited, Native> = Key extends unknown
  ? Name<Key> extends keyof ObjectMethods
    ? ReturnType<ObjectMethods[Name<Key>]>
    : Exclude<Replaced<Key, Inherited, Native>, AnyFunction>
  : never;

type AccessorSuper<Value> = IsNever<Value> extends true ? unknown : Super<{ (): Value; (value: Value): void }>;

type UnshadowedStatics<Table, Native> = StaticThis<
  Without<Table, Named<keyof Table & StaticKey, Name<Exclude<keyof Table, StaticKey>> | keyof Native>>
>;

// TypeScript gives all the accessors of an object literal the same `this`, so it has to serve the static ones and
// every overriding one at once.
type AccessorThis<Def, Inherited, Native> = InstanceThis<Def, Inherited, Native> &
  AccessorSuper<OverriddenValues<keyof Def & With<'override'>, Inherited, Native>> &
  (keyof Def & StaticKey extends never ? unknown : UnshadowedStatics<Reachable<Def, Inherited>, Native>);

/** Which `this` the method `Key` gets. Most methods share one, which is quicker to check. */
export type Place<Key> = Key extends With<'override'> | ConstructorKey | '__mixin'
  ? Key
  : Key extends StaticKey
    ? 'static method'
    : 'method';

/** `this` in a definition: in its accessors, or in the methods of one `Place`. */
export type View<Def, Inherited, Native, Where> = Receiver &
  (Where extends 'accessor'
    ? AccessorThis<Def, Inherited, Native>
    : Where extends StaticKey
      ? StaticThis<Reachable<Def, Inherited>> & Maker<Def, Inherited, Native>
      : InstanceThis<Def, Inherited, Native, Where extends ConstructorKey | '__mixin' ? true : false>) &
  (Where extends keyof Def & (With<'override'> | ConstructorKey)
    ? SuperOf<Def, Where, Replaced<Where, Inherited, Native>>
    : unknown);
