// What a table looks like from outside: the instance and the statics.

import type { Instance } from './instance.js';
import type { LockedKey, Name, Part, Parts, StaticKey } from './keys.js';
import type { AnyFunction, Receiver } from './table.js';

/** One part of a table, with each member under its name. */
export type Select<Table, Wanted extends Part> = { [Key in keyof Table as Parts<Key>[Wanted]]: Table[Key] };

/** Spares the many classes that have no constant and no read-only field an empty part. */
export type IfLocked<Table, Locked> = keyof Table & LockedKey extends never ? unknown : Locked;

export interface TypeTests {
  /** Whether this object is an instance of the class, implements the interface or uses the trait. */
  isA<Type extends object>(type: Type): this is Instance<Type>;
  /** Another name for `isA`. */
  isInstanceOf<Type extends object>(type: Type): this is Instance<Type>;
}

/** A getter that returns `this` has the type `Receiver` in a table. */
type Resolved<Value, Table, Native> = Value extends Receiver ? Members<Table, Native> : Value;

/** An instance from outside. `Native` is the instance type of a plain or native base. Write `Instance<typeof C>`. */
export type Members<Table, Native = unknown> = {
  [Key in keyof Table as Parts<Key>['publicWritable']]: Resolved<Table[Key], Table, Native>;
} & IfLocked<Table, { readonly [Key in keyof Table as Parts<Key>['publicLocked']]: Table[Key] }> &
  TypeTests &
  Native;

type FieldValue<Value> = Value extends AnyFunction ? undefined : Value;

interface StaticAccessor<Table, Fields> {
  /** Reads a static field or a constant. */
  $<Field extends keyof Fields>(name: Field): FieldValue<Fields[Field]>;
  /** Writes a static field. */
  $<Field extends Exclude<keyof Fields, Name<keyof Table & StaticKey & LockedKey>>>(
    name: Field,
    value: Fields[Field],
  ): this;
}

/** The public statics as properties, and `$` with access to the part `Reachable`. */
export type Statics<Table, Reachable extends Part = 'publicStatic'> = Select<Table, 'publicWritableStatic'> &
  IfLocked<Table, Readonly<Select<Table, 'publicLockedStatic'>>> &
  StaticAccessor<Table, Select<Table, Reachable>>;
