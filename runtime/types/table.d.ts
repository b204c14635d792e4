// A table describes a class, trait or interface: its own and inherited members, less the private ones, under the
// keys they were written with. Tables appear in users' declaration files, so each is the branch of a conditional
// type, which TypeScript prints member by member and not under an alias that the package does not export.

import type { Access, ConstructorKey, Flattened, Identity, IsNever, Matching, Name, Property, With } from './keys.js';

declare const receiver: unique symbol;
declare const made: unique symbol;
declare const signature: unique symbol;

/** Marks `this` inside a method, so that returning it can be told from returning anything else. */
export interface Receiver {
  readonly [receiver]: true;
}

/** Marks the result of `new this`, so that a static method that returns it can follow the class it is called on. */
export interface Made {
  readonly [made]: true;
}

/**
 * Gives an abstract or interface method a type.
 *
 * @example
 * Interface({ scale: ['factor'] as Signature<(factor: number) => void> });
 */
export type Signature<Method extends AnyFunction> = readonly string[] & { readonly [signature]?: Method };

export type AnyFunction = (...args: never) => void;

/** The table of a class that has no members. */
export type Empty = object;

/** Written as a method so that its parameters compare as a native method's do. */
export type Method<Args extends readonly unknown[], Result> = { method(...args: Args): Result }['method'];

/** Unlike `Parameters`, this does not make TypeScript infer the function's result. */
export type ArgumentsOf<F> = F extends (...args: infer Args) => void ? Args : never;

/** The type of the member `Key` of a definition, as its own methods see it. */
export type Declared<Def, Key extends keyof Def, Inherited> =
  Key extends With<'proxy'>
    ? Forwarded<
        Lookup<Def, Inherited, Key extends With<'static'> ? `static ${Def[Key] & string}` : Def[Key]>,
        Name<Key>
      >
    : Key extends With<'abstract'>
      ? Key extends With<'override'>
        ? Def[Key]
        : AbstractMethod<Def[Key]>
      : Def[Key];

type Lookup<Def, Inherited, Key> =
  Matching<Def, Key> extends never ? Inherited[Matching<Inherited, Key>] : Def[Matching<Def, Key>];

// Marking the target makes a method that is declared to return `this` chain on the proxy's own receiver.
type Forwarded<Target, Wanted> = Wanted extends keyof NonNullable<Target>
  ? Chained<Property<NonNullable<Target> & Receiver, Wanted>>
  : Method<unknown[], unknown>;

type Unknowns<Names> = { -readonly [Index in keyof Names]: unknown };

export type AbstractMethod<Names> = typeof signature extends keyof Names
  ? NonNullable<Names[typeof signature]>
  : Unknowns<Names> extends infer Args extends unknown[]
    ? Method<[...Args, ...unknown[]], unknown>
    : never;

/** A method that returns its `this` gives each caller the object that it called the method on. */
type Chained<Value> = Value extends Receiver
  ? Receiver
  : Value extends (...args: infer Args) => infer Result
    ? HoldsReceiver<Result> extends true
      ? <This>(this: This, ...args: Args) => This | Exclude<Result, Receiver>
      : HoldsReceiver<Resolution<Result>> extends true
        ? <This>(this: This, ...args: Args) => Promise<This | Exclude<Resolution<Result>, Receiver>>
        : Value
    : Value;

type Resolution<Result> = Result extends Promise<infer Resolved> ? Resolved : never;

type HoldsReceiver<Result> = unknown extends Result ? false : Extract<Result, Receiver> extends never ? false : true;

type HoldsMade<Result> = unknown extends Result ? false : Extract<Result, Made> extends never ? false : true;

/** A static method that returns `new this` gives an instance of the class that it is called on. */
type Constructing<Value> = Value extends (...args: infer Args) => infer Result
  ? HoldsMade<Result> extends true
    ? <This>(
        this: This,
        ...args: Args
      ) => (This extends abstract new (...args: never) => infer Instance ? Instance : never) | Exclude<Result, Made>
    : HoldsMade<Resolution<Result>> extends true
      ? <This>(
          this: This,
          ...args: Args
        ) => Promise<
          | (This extends abstract new (...args: never) => infer Instance ? Instance : never)
          | Exclude<Resolution<Result>, Made>
        >
      : Chained<Value>
  : Chained<Value>;

/** The table of a trait that was made of existing code. Types cannot tell its fields from its accessors. */
export type Borrowed<Source> = Flattened<{
  [Key in keyof Source as Key extends string ? `public virtual ${Key}` : Key]: Chained<(Source & Receiver)[Key]>;
}>;

type FactoryResult<F> = F extends (...args: never) => infer Result
  ? Result extends Receiver
    ? Receiver
    : Result
  : never;

/** The type of a declared member as callers and subclasses see it. */
type Published<Key, Value> = Key extends ConstructorKey
  ? (...args: ArgumentsOf<Value>) => Key extends With<'factory'> ? FactoryResult<Value> : void
  : Key extends With<'static'>
    ? Constructing<Value>
    : Chained<Value>;

type YieldingKey = With<'abstract' | 'weak'>;

type Outranked<Key, Concrete> = Key extends unknown ? (Identity<Key> extends Identity<Concrete> ? Key : never) : never;

/** The keys of an upper layer that take effect: a weak or abstract one gives way to a concrete member. */
export type Added<Lower, Upper> = keyof Upper & YieldingKey extends never
  ? keyof Upper
  : Exclude<keyof Upper, Outranked<keyof Upper & YieldingKey, Exclude<keyof Lower | keyof Upper, YieldingKey>>>;

/** The part of a lower layer that an upper one leaves in place. */
export type Kept<Lower, Upper> = Without<Lower, Matching<Lower, Added<Lower, Upper>>>;

export type Without<Table, Keys> = IsNever<Keys> extends true ? Table : Pick<Table, Exclude<keyof Table, Keys>>;

/** One table laid over another. */
export type Layered<Lower, Upper> = keyof Upper extends never
  ? Lower
  : Flattened<Kept<Lower, Upper> & Without<Upper, Exclude<keyof Upper, Added<Lower, Upper>>>>;

type Inheritable<Key> = Key extends '__name' ? never : Access<Key> extends 'private' ? never : Key;

type OwnLayer<Def, Keys extends keyof Def, Inherited> = {
  [Key in Keys]: Published<Key, Declared<Def, Key, Inherited>>;
};

/** The table that a definition makes of an inherited one. */
export type Extended<Inherited, Def> = Layered<Inherited, OwnLayer<Def, Inheritable<keyof Def>, Inherited>>;
