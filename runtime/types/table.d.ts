// A table describes a class, trait or interface: its own and inherited members, less the private ones, under the
// keys they were written with. Tables appear in users' declaration files, so each is the branch of a conditional
// type, which TypeScript prints member by member and not under an alias that the package does not export.

import type { AbstractKeys, ConstructorKeys, Matching, Name, Named, PrivateKeys, With, Without } from './keys.js';

declare const receiver: unique symbol;
declare const signature: unique symbol;

/** Marks `this` inside a method, so that returning it can be told from returning anything else. */
export interface Receiver {
  readonly [receiver]: true;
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
  Key extends With<Key, 'proxy'>
    ? Forwarded<Lookup<Def, Inherited, Def[Key]>, Name<Key>>
    : Key extends AbstractKeys<Key>
      ? AbstractMethod<Def[Key]>
      : Def[Key];

export type Property<Owner, Key> = Owner[Key & keyof Owner];

type Lookup<Def, Inherited, Field> = [Named<keyof Def, Field>] extends [never]
  ? Inherited[Named<keyof Inherited, Field>]
  : Def[Named<keyof Def, Field>];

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
      : [Result] extends [Promise<infer Resolved>]
        ? HoldsReceiver<Resolved> extends true
          ? <This>(this: This, ...args: Args) => Promise<This | Exclude<Resolved, Receiver>>
          : Value
        : Value
    : Value;

type HoldsReceiver<Result> = unknown extends Result
  ? false
  : [Extract<Result, Receiver>] extends [never]
    ? false
    : true;

type FactoryResult<F> = F extends (...args: never) => infer Result
  ? Result extends Receiver
    ? Receiver
    : Result
  : never;

/** The type of the member `Key` of a definition, as callers and subclasses see it. */
type Published<Def, Key extends keyof Def, Inherited> =
  Key extends ConstructorKeys<Key>
    ? (
        ...args: ArgumentsOf<Declared<Def, Key, Inherited>>
      ) => Key extends With<Key, 'factory'> ? FactoryResult<Def[Key]> : void
    : Chained<Declared<Def, Key, Inherited>>;

type Concrete<Key> = Without<Key, 'abstract' | 'weak'>;

/** Keys of an upper layer that give way to a concrete member of either layer. */
export type Yielding<Lower, Upper> = Matching<With<Upper, 'abstract' | 'weak'>, Concrete<Lower | Upper>>;

/** Keys of a lower layer that the upper one leaves in place. */
export type Surviving<Lower, Upper> = Exclude<Lower, Matching<Lower, Exclude<Upper, Yielding<Lower, Upper>>>>;

/** One table laid over another. */
export type Layered<Lower, Upper> = [
  Surviving<keyof Lower, keyof Upper>,
  Exclude<keyof Upper, Yielding<keyof Lower, keyof Upper>>,
] extends [infer Kept extends keyof Lower, infer Added extends keyof Upper]
  ? {
      [Key in keyof (Pick<Lower, Kept> & Pick<Upper, Added>)]: Key extends Added ? Upper[Key] : Lower[Key & Kept];
    }
  : never;

/** The table that a definition makes of an inherited one. */
export type Extended<Inherited, Def> = Layered<
  Inherited,
  { [Key in keyof Def as Exclude<Key, PrivateKeys<Key> | '__name'>]: Published<Def, Key, Inherited> }
>;
