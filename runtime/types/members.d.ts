// What a table looks like from outside: the instance and the statics.

import type { Instance } from './instance.js';
import type { InstanceKeys, MemberKeys, Name, PublicKeys, StaticKeys, With, Without } from './keys.js';
import type { AnyFunction, Receiver } from './table.js';

/** Some of a table's members, under their names. */
export type Select<Table, Keys> = {
  [Key in keyof Table as Key extends Keys ? Name<Key> & PropertyKey : never]: Table[Key];
};

type PublicInstanceKeys<Table> = MemberKeys<PublicKeys<InstanceKeys<keyof Table>>>;

/** A getter that returns `this` has the type `Receiver` in a table. */
type Resolved<Value, Table, Native> = Value extends Receiver ? Members<Table, Native> : Value;

export interface TypeTests {
  /** Whether this object is an instance of the class, implements the interface or uses the trait. */
  isA<Type extends object>(type: Type): this is Instance<Type>;
  /** Another name for `isA`. */
  isInstanceOf<Type extends object>(type: Type): this is Instance<Type>;
}

/** An instance from outside. `Native` is the instance type of a plain or native base. Write `Instance<typeof C>`. */
export type Members<Table, Native = unknown> = {
  [Key in keyof Table as Name<Without<Key & PublicInstanceKeys<Table>, 'readonly'>> & PropertyKey]: Resolved<
    Table[Key],
    Table,
    Native
  >;
} & {
  readonly [Key in keyof Table as Name<With<Key & PublicInstanceKeys<Table>, 'readonly'>> & PropertyKey]: Table[Key];
} & TypeTests &
  Native;

type ConstantKeys<Key> = With<Key, 'const' | 'readonly'>;

type FieldValue<Value> = Value extends AnyFunction ? undefined : Value;

export interface StaticAccessor<Fields, Constants> {
  /** Reads a static field or a constant. */
  $<Field extends keyof Fields>(name: Field): FieldValue<Fields[Field]>;
  /** Writes a static field. */
  $<Field extends Exclude<keyof Fields, Constants>>(name: Field, value: Fields[Field]): this;
}

/** The statics `Keys` as properties, and `$` with access to the statics `Reachable`. */
export type Statics<Table, Keys, Reachable> = Select<Table, Exclude<Keys, ConstantKeys<Keys>>> &
  Readonly<Select<Table, ConstantKeys<Keys>>> &
  StaticAccessor<Select<Table, Reachable>, Name<ConstantKeys<Reachable>>>;

export type PublicStaticKeys<Table> = MemberKeys<PublicKeys<StaticKeys<keyof Table>>>;
